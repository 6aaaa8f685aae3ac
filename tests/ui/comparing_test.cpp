#include "tests/support/driver.h"
#include "ui/formats/metadata.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QPaintEvent>

using namespace qbqo;
using namespace qbqo::test;

class ComparingTest : public QObject {
    Q_OBJECT

    static Comparison comparisonOf(const Driver& driver) { return driver.workspace().document().comparison(); }

private slots:
    void aKeptMatrixStandsBesideTheLiveOneAndZoomsWithIt() {
        const Driver driver;
        driver.pages().showPlace({.view = View::Binary});
        driver.key(Qt::Key_K);
        driver.enter("rounds", "2");
        auto* view = driver.find<MatrixCanvas>("Matrices");
        const QImage image = view->grab().toImage();
        QCOMPARE(view->maps().size(), 2U);
        for (const int side : {0, 1})
            QCOMPARE(paintedBits(image, view->maps()[side], currentInk().zero, currentInk().one),
                     plainProduct(*tripletFor(16), seededPermutations(16, 1, side == 0 ? 6 : 2)));
        QVERIFY(driver.description("Matrices").contains("Kept. 6 rounds") &&
                driver.description("Matrices").contains("Current. 2 rounds"));

        driver.press("Mark differences");
        const Grid six = gridOf(buildMatrix({}));
        const Grid two = gridOf(buildMatrix({.rounds = 2}));
        int differing = 0;
        for (int cell = 0; cell < 256; ++cell)
            differing += six[cell / 16][cell % 16] ^ two[cell / 16][cell % 16];
        QVERIFY(driver.description("Matrices").contains(QString("%1 of the 256 cells differ").arg(differing)));

        driver.enter("n", "64");
        driver.press("Zoom in");
        view->grab();
        QCOMPARE(view->maps()[0].window, QRectF(4, 4, 8, 8));
        QCOMPARE(view->maps()[1].window, QRectF(16, 16, 32, 32));
        driver.press("Swap");
        QCOMPARE(driver.recipe(), Recipe());
        driver.press("Stop comparing");
        QVERIFY(comparisonOf(driver).isEmpty());
        driver.menu("Undo");
        QCOMPARE(comparisonOf(driver).kept.value_or(Recipe()).blueprint.n, 64);
    }

    void theStepIsLinkedUpToTheLongerConstruction() {
        const Driver driver;
        driver.key(Qt::Key_K);
        driver.enter("rounds", "2");
        driver.key(Qt::Key_2, Qt::ControlModifier);
        driver.press("Algorithm");
        driver.find("Comparison")->setFocus();
        for (int step = 0; step < 4 * 4; ++step)
            driver.key(Qt::Key_Right);
        QVERIFY2(driver.description("Comparison").contains("Round 4 of 6") &&
                     driver.description("Comparison").contains("Round 2 of 2"),
                 qPrintable(driver.description("Comparison")));
        driver.key(Qt::Key_5, Qt::ControlModifier);
        QVERIFY(driver.pages().shownContents().comparison.isEmpty());
    }

    void aClickMakesAVariedMatrixTheLiveOne() {
        const Driver driver;
        driver.vary("Seed");
        driver.enter("Values", "4..7");
        const std::vector<QRectF> boxes = driver.pages().front().compared().layout().boxes;
        QCOMPARE(boxes.size(), 4U);
        QTest::mouseClick(driver.find("Matrices"), Qt::LeftButton, {}, boxes[2].center().toPoint());
        driver.settle();
        QCOMPARE(driver.recipe().blueprint.seed, 6U);
        driver.menu("Make the Next Matrix Current");
        QCOMPARE(driver.recipe().blueprint.seed, 7U);
        driver.enter("Values", "9..2");
        QVERIFY(driver.words("Comparison problem").contains("backwards"));
        QCOMPARE(comparisonOf(driver).variations.front().values, "4..7");
    }

    void choosingAndEditingLeaveTheOtherMembersAsTheyWere() {
        const Driver driver;
        driver.enter("n", "64");
        driver.enter("rounds", "3");
        driver.vary("Uniform");
        const auto shown = [&] {
            std::vector<Recipe> recipes;
            for (const Snapshot& one : driver.pages().front().compared().computed()->snapshots())
                recipes.push_back(one.recipe);
            return recipes;
        };
        driver.menu("Make the Next Matrix Current");
        QCOMPARE(driver.recipe(), recipeWith({.n = "64", .uniform = true}));
        QCOMPARE(shown(), (std::vector{recipeWith({.n = "64", .rounds = "3"}), driver.recipe()}));

        driver.enter("seed", "9");
        driver.enter("n", "32");
        const std::vector edited{recipeWith({.n = "32", .seed = "9", .rounds = "3"}),
                                 recipeWith({.n = "32", .seed = "9", .uniform = true})};
        QCOMPARE(shown(), edited);
        answerWithFile("chosen.qbqo");
        driver.menu("Save As");
        driver.menu("New");
        driver.drop("chosen.qbqo");
        QCOMPARE(shown(), edited);
    }

    void choosingAMemberLeavesTheRoundAndTheColumnOfTheOthers() {
        const Driver driver;
        driver.window().files().adopt({recipeWith({.n = "64", .rounds = "4"}),
                                       Look().showing({.view = View::Weights, .after = 3}),
                                       {},
                                       {.variations = {{"rounds", "1,4"}, {"n", "8,64"}}}});
        driver.settle();
        const QString charts = driver.description("Comparison");
        for (int press = 0; press < 3; ++press)
            driver.menu("Make the Previous Matrix Current");
        QCOMPARE(driver.recipe(), recipeWith({.n = "8", .rounds = "1"}));
        QCOMPARE(driver.description("Comparison"), charts);

        driver.menu("Make the Next Matrix Current");
        driver.pages().showPlace({.view = View::Step, .column = 40});
        driver.settle();
        driver.menu("Make the Previous Matrix Current");
        QCOMPARE(driver.pages().shownPlace().column, 40);
    }

    void aClickOnTheLiveMatrixWorksAsWithoutAComparison() {
        const Driver driver;
        driver.vary("Seed");
        driver.enter("Values", "1,2");
        driver.key(Qt::Key_5, Qt::ControlModifier);
        auto* canvas = driver.find<Canvas>("Comparison");
        canvas->grab();
        QTest::mouseClick(canvas, Qt::LeftButton, {},
                          canvas->description().tables[0].rectOf({2, 3}).center().toPoint());
        driver.settle();
        QCOMPARE(driver.pages().front().compared().computed()->members[1].recipe,
                 recipeWith({.seed = "2", .flips = {{{2, 3}}}}));
    }

    void aValueThatCannotBeUsedIsNamedInItsBoxAndOnExport() {
        const Driver driver;
        driver.vary("Size n");
        driver.enter("Values", "16,14");
        QVERIFY(driver.description("Matrices").contains("14 has no triplet"));
        QVERIFY(!driver.find("Mark differences")->isVisible());
        driver.menu("Copy as Command Line");
        QVERIFY(driver.window().banner().message().startsWith("✗ With n = 14") &&
                driver.window().banner().message().contains("Take that value out"));

        // The words are painted too, and not only told to a screen reader.
        QWidget* canvas = driver.find("Matrices");
        canvas->grab();
        const QRectF box = driver.pages().front().compared().layout().boxes.at(1);
        const QImage middle = canvas->grab(box.adjusted(4, box.height() / 4, -4, -4).toRect()).toImage();
        QImage blank = middle;
        blank.fill(middle.pixel(0, 0));
        QVERIFY(middle != blank);
    }

    void aLongFirstRowIsPaintedAgainForAnotherMatrix() {
        struct PaintWatcher : QObject {
            QRegion painted;
            bool eventFilter(QObject*, QEvent* event) override {
                if (event->type() == QEvent::Paint)
                    painted += static_cast<QPaintEvent*>(event)->region();
                return false;
            }
        } paints;
        const Driver driver;
        driver.enter("n", "256");
        driver.key(Qt::Key_5, Qt::ControlModifier);
        QTest::qWait(50);
        driver.find("First row")->installEventFilter(&paints);
        driver.find<TextInput>("First row")->showValue(QString("1 ").repeated(500));
        QTRY_VERIFY(paints.painted.contains(driver.find("First row")->rect().center()));
    }

    void aPanelOfAnEarlierComparisonCannotBeChosen() {
        const Driver driver;
        driver.vary("Seed");
        auto* view = driver.find("Matrices");
        const Contents other{recipeWith({.n = "32"}), {}, {}, {.variations = {{"rounds", "1..6"}}}};
        for (const bool isOpened : {true, false}) {
            driver.vary("Seed");
            view->grab();
            const QPoint third = driver.pages().front().compared().layout().boxes.at(2).center().toPoint();
            if (isOpened)
                driver.window().files().adopt(other);
            else
                driver.workspace().document().setContents(other, {});
            QTest::mouseClick(view, Qt::LeftButton, {}, third);
            driver.pages().front().compared().step(1);
            QCOMPARE(driver.workspace().document().contents(), other);
            driver.settle();
        }

        // The new members are ready, but the old ones are still on the screen.
        driver.vary("Seed");
        view->grab();
        const QPoint third = driver.pages().front().compared().layout().boxes.at(2).center().toPoint();
        view->setUpdatesEnabled(false);
        driver.workspace().document().setContents(other, {});
        driver.settle();
        QTest::mouseClick(view, Qt::LeftButton, {}, third);
        QCOMPARE(driver.workspace().document().contents(), other);
    }

    void aCommandTakesTheValuesThatAreStillBeingTyped() {
        const Driver driver;
        driver.vary("Rounds");
        answerWithFile("typed.qbqo");
        driver.menu("Save As");
        const auto typeWithoutEnter = [&](const QString& text) {
            auto* values = driver.find<TextInput>("Values");
            values->setFocus();
            values->selectAll();
            QTest::keyClicks(values, text);
        };
        typeWithoutEnter("2,4,8");
        driver.menu("Save");
        QCOMPARE(parseDocument(contentsOf("typed.qbqo")).comparison.variations.at(0).values, "2,4,8");
        typeWithoutEnter("3,5");
        driver.key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(driver.workspace().document().contents().lesson.steps.at(0).comparison.variations.at(0).values, "3,5");
    }

    void ownRowsOutliveAChoiceOfFewerRounds() {
        const Driver driver;
        driver.workspace().document().setRecipe(paperExample(), {});
        driver.vary("Rounds");
        driver.pages().front().compared().step(-1);
        QCOMPARE(driver.recipe().blueprint.rounds, 2);
        answerWithButton("Use These Rows");
        driver.menu("Your Own Permutations");
        QCOMPARE(driver.recipe(), paperExample());
    }

    void aFigureHasWhatASearchFoundForAMatrixThatIsNoLongerLive() {
        const Driver driver;
        driver.enter("n", "256");
        driver.enter("rounds", "9");
        driver.vary("Seed");
        driver.enter("Values", "1,2");
        driver.pages().showPlace({.view = View::Diffusion});
        driver.settle();
        const auto copiedFigure = [&] {
            driver.menu("Copy Figure");
            return QImage::fromData(QApplication::clipboard()->mimeData()->data("image/png"));
        };
        const QImage quick = copiedFigure();
        Snapshot fuller = driver.workspace().snapshot();
        BranchNumber proved = *fuller.branch;
        proved.lower = proved.upper;
        fuller.branch = std::make_shared<const BranchNumber>(proved);
        driver.workspace().learn(fuller);
        driver.settle();
        const QImage searched = copiedFigure();
        QVERIFY(searched != quick);
        driver.pages().front().compared().step(1);
        driver.settle();
        QCOMPARE(driver.recipe().blueprint.seed, 2U);
        QCOMPARE(copiedFigure(), searched);
    }

    void aComparisonIsSavedTaughtAndExportedAsShown() {
        const Driver driver;
        driver.vary("Rounds");
        driver.key(Qt::Key_3, Qt::ControlModifier);
        driver.press("Overlay charts");
        const Comparison shown{.variations = {{"rounds", "1..6"}}, .isOverlaid = true};
        driver.menu("Add This View as a Step");
        driver.menu("Copy as Command Line");
        QVERIFY(QApplication::clipboard()->text().contains("--vary rounds=1..6 --overlay"));
        driver.menu("Copy Figure");
        QCOMPARE(readContents(QApplication::clipboard()->mimeData()->data("image/png")).comparison, shown);
        answerWithButton("Copy");
        driver.menu("Export Table");
        QCOMPARE(QApplication::clipboard()->text().count('\n'), 7);
        answerWithFile("both.qbqo");
        driver.menu("Save As");
        driver.menu("New");
        driver.drop("both.qbqo");
        QCOMPARE(comparisonOf(driver), shown);
        driver.menu("Stop Comparing");
        driver.menu("Play Your Lesson");
        QVERIFY(driver.description("Comparison").contains("5 rounds"));
        driver.key(Qt::Key_Escape);
        QVERIFY(comparisonOf(driver).isEmpty());
        driver.menu("Play Your Lesson");
        QCOMPARE(driver.pages().shownContents().comparison, shown);
    }

    void ariasEquationsBecomeThreeRounds() {
        const Driver driver;
        QString equations;
        const QJsonArray rows = vectors("known.json")["aria"]["rows"].toArray();
        for (int row = 0; row < 16; ++row) {
            QStringList terms;
            for (int column = 0; column < 16; ++column)
                terms += rows[row].toString()[column] == '1' ? QStringList{QString("x%1").arg(column)} : QStringList();
            equations += QString("y%1 = %2,\n").arg(row).arg(terms.join(" ^ "));
        }
        driver.paste(equations);
        const Recipe imported = driver.recipe();
        QCOMPARE(driver.words("Cost"), "XORs to multiply a vector: 96 directly");
        driver.press("Find its rounds");
        QCOMPARE(driver.recipe().blueprint.rounds, 3);
        QCOMPARE(gridOf(buildMatrix(driver.recipe().blueprint)), gridOf(*imported.blueprint.imported));
        QCOMPARE(driver.words("Cost"), "XORs to multiply a vector: 72 by the rounds, 96 directly");
        driver.key(Qt::Key_Right);
        QVERIFY(driver.description("Round").contains("Round 2 of 3"));
        driver.key(Qt::Key_8, Qt::ControlModifier);
        QVERIFY(driver.words("Diffusion verdict").contains("The branch number is 8"));
        driver.menu("Undo");
        QCOMPARE(driver.recipe(), imported);
    }

    void theColumnOrderOfATransposeCanBeCopied() {
        const Driver driver;
        const Grid given = transposed(gridOf(buildMatrix({.n = 128, .rounds = 3})));
        QString text;
        for (const std::vector<int>& row : given)
            text += QString::fromStdString(joined(row, " ") + '\n');
        driver.paste(text);
        driver.press("Find its rounds");
        QVERIFY(driver.words("Search for rounds").contains("in another order"));
        driver.press("Copy the Column Order");
        const QStringList order = QGuiApplication::clipboard()->text().split(", ");
        const Grid product = transposed(gridOf(buildMatrix(driver.recipe().blueprint)));
        const Grid columns = transposed(given);
        QCOMPARE(order.size(), 128);
        for (int column = 0; column < 128; ++column)
            QCOMPARE(product[column], columns[order[column].toInt()]);
        driver.menu("Undo");
        QVERIFY(!driver.find("Copy the Column Order")->isVisible());
    }

    void aMatrixThatIsNotOrthogonalIsNoFailure() {
        const Driver driver;
        driver.paste("1 1 0 0\n0 1 1 0\n0 0 1 1\n0 0 0 1\n");
        auto* view = driver.find<MatrixCanvas>("Matrices");
        const QImage image = view->grab().toImage();
        QCOMPARE(paintedBits(image, view->maps().at(1), currentInk().zero, currentInk().one),
                 (Grid{{1, 1, 1, 1}, {0, 1, 1, 1}, {0, 0, 1, 1}, {0, 0, 0, 1}}));
        QCOMPARE(driver.words("Verification"), "Not orthogonal; rank 4 of 4");
        driver.key(Qt::Key_2, Qt::ControlModifier);
        QVERIFY(driver.words("Search for rounds").contains("not orthogonal") &&
                !driver.find("Find the Rounds")->isVisible());
    }
};

QBQO_SUITE(ComparingTest)
#include "comparing_test.moc"
