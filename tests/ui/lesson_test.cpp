#include "tests/support/driver.h"
#include "ui/views/matrices/entry_scene.h"

#include <set>

using namespace qbqo;
using namespace qbqo::test;

namespace {

std::set<Cell> cellsIn(const QImage& image, const CellMap& map, const QColor& colour) {
    std::set<Cell> cells;
    const auto colours = paintedCells(image, map);
    for (int row = 0; row < std::ssize(colours); ++row) {
        for (int column = 0; column < std::ssize(colours); ++column) {
            if (colours[row][column] == colour.rgb())
                cells.insert({row, column});
        }
    }
    return cells;
}

std::set<Cell> onesOf(const Grid& grid, int column) {
    std::set<Cell> cells;
    for (int row = 0; row < std::ssize(grid); ++row) {
        if (grid[row][column] == 1)
            cells.insert({row, column});
    }
    return cells;
}

// What is lit on the Rounds page, against the paper's definition multiplied out.
void verifyHighlights(const Driver& driver, int round, int column) {
    const Shape shape = driver.recipe().blueprint.shape();
    const std::vector<FirstRow> rows = driver.recipe().blueprint.firstRows();
    const Grid before = plainProduct(shape, {rows.begin(), rows.begin() + round - 1});
    const std::set<Cell> members = onesOf(plainProduct(shape, {rows[round - 1]}), column);
    const std::set<Cell> result = onesOf(plainProduct(shape, {rows.begin(), rows.begin() + round}), column);
    QCOMPARE(driver.pages().rounds->moment(), (Moment{round, Stage::Combine, column}));

    const Ink ink = currentInk();
    const QImage image = driver.find<Canvas>("Round")->grab().toImage();
    const RoundMaps& maps = driver.pages().rounds->maps();
    QCOMPARE(cellsIn(image, maps.panels[1], ink.source), members);
    QCOMPARE(cellsIn(image, maps.panels[2], ink.selected), result);
    const QRectF lit = maps.rectangle.columnRect(column);
    QCOMPARE(image.pixelColor(qRound(lit.center().x()), qRound(lit.top() + 4)), ink.source);

    std::set<Cell> sources;
    for (const Cell& member : members)
        sources.merge(onesOf(before, member.row));
    std::set<Cell> survivors = cellsIn(image, maps.panels[0], ink.source);
    const std::set<Cell> cancelled = cellsIn(image, maps.panels[0], blend(ink.paper, ink.source, 0.3));
    QVERIFY(std::ranges::equal(survivors, result, {}, &Cell::row, &Cell::row));
    survivors.insert(cancelled.begin(), cancelled.end());
    QCOMPARE(survivors, sources);
}

} // namespace

class LessonTest : public QObject {
    Q_OBJECT

private slots:
    void walksARoundColumnByColumn_data() {
        QTest::addColumn<QString>("example");
        QTest::newRow("paper") << "The paper's 8";
        QTest::newRow("k = 5") << "Longer blocks";
        QTest::newRow("padded") << "An odd size";
    }

    void walksARoundColumnByColumn() {
        QFETCH(QString, example);
        const Driver driver;
        driver.menu(example);
        driver.key(Qt::Key_2, Qt::ControlModifier);
        choose(driver.find<QComboBox>("Step by"), "By column");
        driver.find("Round")->setFocus();
        driver.key(Qt::Key_Home);
        driver.key(Qt::Key_Right);
        for (int round = 1; round <= 2; ++round) {
            for (const Stage stage : {Stage::Permutation, Stage::Rectangle, Stage::Incidence}) {
                QCOMPARE(driver.pages().rounds->moment().stage, stage);
                driver.key(Qt::Key_Right);
            }
            for (int column = 0; column < driver.recipe().blueprint.n && !QTest::currentTestFailed(); ++column) {
                verifyHighlights(driver, round, column);
                driver.key(Qt::Key_Right);
            }
        }
    }

    void aClickSelectsTheColumnEverywhere() {
        const Driver driver;
        auto* view = driver.find<MatrixCanvas>("Matrices");
        view->grab();
        QTest::mouseClick(view, Qt::LeftButton, {}, view->maps()[0].rectOf(Cell{2, 9}).center().toPoint());
        driver.key(Qt::Key_2, Qt::ControlModifier);
        for (int stage = 0; stage < 4; ++stage)
            driver.key(Qt::Key_Right);
        verifyHighlights(driver, 1, 9);
        QTest::mouseClick(driver.find<Canvas>("Round"), Qt::LeftButton, {},
                          driver.pages().rounds->maps().rectangle.columnRect(10).center().toPoint());
        driver.key(Qt::Key_4, Qt::ControlModifier);
        QCOMPARE(driver.find<QSpinBox>("Column of the inverse")->value(), 10);
    }

    void walksTheTourWithAClicker() {
        const Driver driver;
        driver.enter("seed", "5");
        const Recipe before = driver.recipe();
        driver.key(Qt::Key_F5);
        driver.key(Qt::Key_T, Qt::ControlModifier);
        QVERIFY(driver.window().isFullScreen() && !driver.find("seed")->isVisible());
        const Pages& pages = driver.pages();
        const QList<QWidget*> expected{pages.matrices, pages.rounds, pages.rounds, pages.rounds, pages.why,
                                       pages.whatIf,   pages.rounds, pages.why,    pages.rounds, pages.rounds,
                                       pages.why,      pages.why,    pages.why,    pages.whatIf, pages.weights};
        for (int step = 0; step < expected.size(); ++step) {
            QCOMPARE(driver.words("Lesson text").section(':', 0, 0), QString("%1 of 15").arg(step + 1));
            QCOMPARE(pages.currentWidget(), expected[step]);
            QCOMPARE(driver.workspace().snapshot().verified, step != 13);
            if (step == 3)
                QVERIFY(driver.description("Round").contains("C sub 0 equals the set 6, 4, 1"));
            if (step == 6) {
                verifyHighlights(driver, 2, 0);
                QVERIFY(driver.description("Round").contains(
                    "equals D after round 1 sub 3 XOR D after round 1 sub 1 XOR D after round 1 sub 4"));
                driver.key(Qt::Key_PageUp);
                driver.key(Qt::Key_Right);
            }
            if (step == 10 || step == 12)
                QVERIFY(driver.description("One entry of the product")
                            .contains(step == 10 ? "a d plus b c equals 6 plus 6 equals 0"
                                                 : "a c plus b d equals 5 plus 4 equals 1"));
            driver.key(step % 2 == 0 ? Qt::Key_PageDown : Qt::Key_Space);
        }
        QCOMPARE(driver.recipe(), before);
        driver.key(Qt::Key_Escape);
        QVERIFY(!driver.window().isFullScreen() && driver.find("seed")->isVisible());
    }

    void offersTheTourOnce() {
        Driver driver;
        driver.press("Take the tour");
        QCOMPARE(driver.recipe(), paperExample());
        driver.key(Qt::Key_Escape);
        QVERIFY(!driver.window().isWindowModified());
        driver.restart();
        QCOMPARE(driver.window().banner().message(), QString());
    }

    void experimentsAreExplainedAndUndone() {
        const Driver driver;
        driver.key(Qt::Key_5, Qt::ControlModifier);
        auto* view = driver.find<MatrixCanvas>("P and its product with its transpose");
        view->grab();
        QTest::mouseClick(view, Qt::LeftButton, {}, view->maps()[0].rectOf(Cell{4, 5}).center().toPoint());
        driver.settle();
        QCOMPARE(driver.recipe().blueprint.flips, (std::vector<Cell>{{4, 5}}));
        const Grid p = gridOf(buildMatrix(driver.recipe().blueprint));
        std::set<Cell> wrong;
        for (int i = 0; i < 16; ++i) {
            for (int j = 0; j < 16; ++j) {
                if (std::inner_product(p[i].begin(), p[i].end(), p[j].begin(), 0) % 2 != (i == j ? 1 : 0))
                    wrong.insert({i, j});
            }
        }
        const QImage image = view->grab().toImage();
        QCOMPARE(cellsIn(image, view->maps()[1], currentInk().alarm), wrong);
        QVERIFY(driver.words("Verification").contains("not orthogonal"));
        QVERIFY(!inversePanel(driver.workspace().snapshot(), {}).title.flat().contains("−1"));

        driver.press("Restore the Construction");
        driver.enter("Rows of the rectangle, k", "5");
        QVERIFY(driver.words("Verdict").contains("not Latin"));
        driver.enter("Rotation, rot", "2");
        QVERIFY(driver.words("Verdict").contains("t = 8"));
        driver.enter("Rows of the rectangle, k", "7");
        QVERIFY(driver.words("Verdict").startsWith("✓"));
        driver.enter("First row", "0 0 2 3 4 5 6 7 8 9 10 11 12 13 14 15");
        QVERIFY(driver.words("Verdict").contains("holds 0 twice"));
        driver.enter("First row", "0 1");
        QVERIFY(driver.words("Verdict").contains("needs 16"));
        for (int edit = 0; edit < 6; ++edit)
            driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.workspace().snapshot().recipe, Recipe());
    }

    void textAndVectorsComeBack() {
        const Driver driver;
        driver.key(Qt::Key_4, Qt::ControlModifier);
        driver.enter("Input to send", "Gjøsteen, $x_1$ & more");
        QTRY_VERIFY2(driver.description("Round trip").contains("x came back: “Gjøsteen, $x_1$ & more”"),
                     qPrintable(driver.description("Round trip")));
        QTest::keyClick(driver.find<QComboBox>("What to send"), Qt::Key_Down);
        driver.enter("Input to send", "1 2 16");
        QTRY_VERIFY2(driver.description("Round trip").contains("15"), qPrintable(driver.description("Round trip")));

        // A unit vector picks out a column of the paper's printed matrix.
        const RoundTrip trip = sendThrough(takeSnapshot(paperExample()), "(0, 0, 1)", Payload::Numbers);
        const Grid printed = gridOf(vectors("paper.json")["forward"]);
        for (int row = 0; row < 8; ++row)
            QCOMPARE(trip.mixed[row], polynomialFromInteger(printed[row][2], 2));
        for (const RecipeEdits& edits :
             {RecipeEdits{.m = "2"}, {.m = "128"}, {.n = "20", .p = "3", .m = "2", .a = "1", .b = "5"}})
            QCOMPARE(sendThrough(takeSnapshot(recipeWith(edits)), "é∑ and back", Payload::Text).returnedText,
                     "é∑ and back");
    }

    void thePresentTripletIsWhollyInView() {
        const Driver driver;
        auto* table = driver.find<QListView>("Triplets");
        for (const char* n : {"256", "4096"}) {
            driver.enter("n", n);
            driver.key(Qt::Key_6, Qt::ControlModifier);
            QVERIFY(table->currentIndex().data().toString().startsWith(n));
            QVERIFY(table->viewport()->rect().contains(table->visualRect(table->currentIndex())));
        }
    }

    void theSizesPageIsClickable() {
        const Driver driver;
        driver.key(Qt::Key_6, Qt::ControlModifier);
        auto* table = driver.find<QListView>("Triplets");
        QCOMPARE(table->model()->index(96, 0).data().toString(), "258, 5, 43");
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(5, 0)).center());
        driver.settle();
        QCOMPARE(driver.recipe(), recipeWith({.n = "24"}));
        auto* map = driver.find<Canvas>("Map of k and rot");
        map->grab();
        QTest::mouseClick(map, Qt::LeftButton, {}, driver.pages().sizes->map().rectOf({5, 4}).center().toPoint());
        driver.settle();
        QCOMPARE(driver.workspace().snapshot().construction->shape, (Shape{24, 5, 4}));
        QVERIFY(driver.workspace().snapshot().verified);
        driver.key(Qt::Key_Down);
        QVERIFY(driver.words("Readout").endsWith("Latin only"));
        driver.key(Qt::Key_Return);
        QVERIFY(!driver.workspace().snapshot().verified);
    }
};

QBQO_SUITE(LessonTest)
#include "lesson_test.moc"
