#include "tests/support/driver.h"
#include "ui/scene/paint.h"
#include "ui/views/figure.h"

#include <QMenu>
#include <QWheelEvent>

using namespace qbqo;
using namespace qbqo::test;

/// Whether a comparison can be read on a small laptop.
class ComparedPagesTest : public QObject {
    Q_OBJECT

    static void open(const Driver& driver, const std::vector<Variation>& variations, const Recipe& recipe = {}) {
        driver.window().resize(1366, 720);
        driver.window().files().adopt({recipe, {}, {}, {.variations = variations}});
        driver.settle();
    }

    static void turnTo(const Driver& driver, const Place& place) {
        driver.pages().showPlace(place);
        driver.settle();
        driver.window().grab();
        driver.settle();
    }

    static Scene sceneOf(const Driver& driver, QSizeF size) {
        const Style style{.font = {"DejaVu Sans", em}, .ink = Ink::light(), .palette = Look().palette, .pixel = 1};
        Scene scene;
        driver.pages().front().compared().draw(scene, {{}, size}, style, driver.pages().shownPlace());
        return scene;
    }

    static int timesWritten(const Scene& scene, const QString& words) {
        return static_cast<int>(std::ranges::count_if(scene.items, [&](const Item& item) {
            const auto* label = std::get_if<Label>(&item);
            return label != nullptr && label->text.flat().contains(words);
        }));
    }

    /// Those that lie under these words, or beside them.
    static QList<int> boxesInLineWith(const Scene& scene, const QString& words, const std::vector<QRectF>& boxes) {
        QList<int> found;
        for (const Item& item : scene.items) {
            const auto* label = std::get_if<Label>(&item);
            if (label == nullptr || label->text.flat() != words)
                continue;
            const QPointF anchor = label->anchors.front();
            for (int index = 0; index < std::ssize(boxes); ++index) {
                const QRectF& box = boxes[index];
                if (box.contains(anchor.x(), box.center().y()) || box.contains(box.center().x(), anchor.y()))
                    found << index;
            }
        }
        return found;
    }

    static void pointAt(QWidget* canvas, QPointF point) {
        QMouseEvent move(QEvent::MouseMove, point, canvas->mapToGlobal(point), Qt::NoButton, {}, {});
        QCoreApplication::sendEvent(canvas, &move);
    }

    static constexpr double em = 14;
    static inline const std::vector<Variation> roundsBySize{{"rounds", "1..4"}, {"n", "16,64,256"}};

private slots:
    void turningPagesWhileWorkRunsIsSafe() {
        const Driver driver;
        driver.window().files().adopt(
            {recipeWith({.n = "256"}), Look().showing({.view = View::Binary}), {}, {.variations = {{"seed", "1..6"}}}});
        for (const int page : {8, 3, 8, 1, 2, 8, 3, 1}) {
            QTest::keyClick(driver.window().windowHandle(), static_cast<Qt::Key>(Qt::Key_0 + page),
                            Qt::ControlModifier);
            QTest::qWait(250); // Long enough for the progress bar to come up.
        }
        driver.settle();
        QCOMPARE(driver.description("Matrices").count("a matrix of 256 rows"), 6);

        // Here the second turn is certain to come before the first one's work is done.
        driver.pages().showPlace({.view = View::Weights});
        QVERIFY(driver.workspace().isBusy());
        turnTo(driver, {.view = View::Binary});
        QCOMPARE(driver.description("Matrices").count("a matrix of 256 rows"), 6);
    }

    void noMatrixIsAStampAndNothingLeavesThePage() {
        const Driver driver;
        open(driver, {{"rounds", "1..4"}, {"n", "16,32,64"}});
        for (const View view : {View::Pair, View::Three, View::Step, View::Entry, View::Errors, View::Weights}) {
            turnTo(driver, {.view = view});
            for (const QSizeF size : {QSizeF(1080, 560), QSizeF(800, 420), QSizeF(1900, 1000)}) {
                int pictures = 0;
                const Scene scene = sceneOf(driver, size);
                for (const Item& item : scene.items) {
                    if (const auto* cells = std::get_if<Cells>(&item)) {
                        QVERIFY2(cells->rect.width() >= 6.5 * em, qPrintable(viewKind(view).name));
                        QVERIFY(QRectF({}, size).contains(cells->rect));
                    } else if (const auto* plot = std::get_if<Plot>(&item)) {
                        QVERIFY(plot->rect.width() >= 6 * em && plot->rect.height() >= 4 * em);
                    } else if (const auto* label = std::get_if<Label>(&item);
                               label != nullptr && !label->anchors.isEmpty()) {
                        QVERIFY2(label->anchors.front().y() < size.height(), qPrintable(label->text.flat()));
                    }
                    pictures += std::holds_alternative<Cells>(item) || std::holds_alternative<Plot>(item) ? 1 : 0;
                }
                QVERIFY(pictures >= 4);
            }
        }
    }

    void headingsOfRowsAndColumnsAppearOnce() {
        const Driver driver;
        open(driver, roundsBySize);
        for (const View view : {View::Pair, View::Step, View::Weights, View::Entry, View::Errors, View::Trail}) {
            turnTo(driver, {.view = view, .after = view == View::Step ? std::optional(1) : std::nullopt});
            QCOMPARE(driver.pages().front().compared().layout().seatsOutOfView(), QSize(0, 0));
            const Scene scene = sceneOf(driver, {1080, 560});
            for (const QString heading : {"2 rounds", "4 rounds", "n = 64", "n = 256"})
                QCOMPARE(timesWritten(scene, heading), 1);
            QCOMPARE(timesWritten(scene, "round 1"), view == View::Step ? 1 : 0);
        }
    }

    void aHeadingIsTrueOfEveryMatrixUnderIt() {
        const auto words = [](const QStringList& facts) {
            MemberWords own;
            std::ranges::transform(facts, std::back_inserter(own.facts), qOverload<const QString&>(plain));
            return own;
        };
        const Headings headings = headingsOf(
            {words({"3 rounds"}), words({"4 rounds"}), words({"uniform"}), words({"uniform"})}, {4, 2, 2, true});
        QCOMPARE(headings.rows[1].flat(), "uniform");
        QCOMPARE(headings.own[1].flat(), "4 rounds");
        QVERIFY(headings.columns[0].isEmpty() && headings.columns[1].isEmpty() && headings.rows[0].isEmpty());

        const Driver driver;
        open(driver, {{"rounds", "1,2"}, {"n", "8,12,16"}});
        turnTo(driver, {.view = View::Binary});
        const Scene scene = sceneOf(driver, {1080, 560});
        const std::vector<QRectF>& boxes = driver.pages().front().compared().layout().boxes;
        const QList<std::pair<QString, QList<int>>> membersOfHeading{
            {"1 round", {0, 1, 2}}, {"2 rounds", {3, 4, 5}}, {"n = 8", {0, 3}}, {"n = 12", {1, 4}}, {"n = 16", {2, 5}}};
        for (const auto& [heading, members] : membersOfHeading)
            QCOMPARE(boxesInLineWith(scene, heading, boxes), members);
    }

    void aPageThatIsNotAffectedIsDrawnOnceAndSaysSo() {
        const Driver driver;
        open(driver, roundsBySize);
        turnTo(driver, {.view = View::Field});
        QVERIFY(driver.find("The field")->isVisible() && driver.pages().shownContents().comparison.isEmpty());
        QVERIFY(driver.words("Drawn once").contains("“Rounds” and of “Size n”"));

        turnTo(driver, {.view = View::Sizes});
        QCOMPARE(driver.pages().front().compared().layout().boxes.size(), 3U);
        QVERIFY(driver.words("Drawn once").contains("“Rounds”,"));
        const Contents exported = driver.pages().shownContents();
        QCOMPARE(membersOf(exported.recipe, exported.comparison, maxBoxes).size(), 3U);

        turnTo(driver, {.view = View::Field, .topic = FieldTopic::Inverse}); // It names n.
        QCOMPARE(driver.pages().front().compared().layout().boxes.size(), 3U);
        turnTo(driver, {.view = View::Pair});
        QVERIFY(driver.pages().front().isComparing());

        open(driver, {{"rounds", "auto,5,6"}}); // Only the first two are the same.
        turnTo(driver, {.view = View::Binary});
        QCOMPARE(driver.description("Matrices").count("a matrix of 16 rows"), 3);
    }

    void aPageThatIsDrawnOnceFollowsAnEditAtOnce() {
        const Driver driver;
        driver.vary("Value a");
        turnTo(driver, {.view = View::Step, .after = 6});
        QStringList seen;
        const auto look = connect(&driver.workspace(), &Workspace::snapshotChanged, this, [&] {
            if (driver.workspace().isCurrent())
                seen << driver.description("Round").left(12);
        });
        driver.enter("rounds", "2");
        disconnect(look);
        seen.removeDuplicates();
        QCOMPARE(seen, QStringList{"Round 2 of 2"});
    }

    void aViewIsTheSamePictureWhereverItSaysSo() {
        const Recipe base = recipeWith({.n = "8", .rounds = "2"});
        const Style style{.font = {"DejaVu Sans", em}, .ink = Ink::light(), .palette = Look().palette, .pixel = 1};
        const auto pictureOf = [&](const Recipe& recipe, const Look& look) {
            Scene scene;
            const Snapshot snapshot = snapshotFor(recipe, look, {});
            scene.size = {600, viewKind(look.place.view).draw(scene, {snapshot, look, style, {0, 0, 600, 0}}).bottom};
            return imageOf(scene, 600, Qt::white);
        };
        int alike = 0;
        for (const ViewKind& kind : viewTable()) {
            if (kind.id == View::Needed || kind.id == View::Sweep) // One is slow, and the other has no members.
                continue;
            const Look look = Look().showing({.view = kind.id});
            for (const QString& name : namesWithTrait(RecipeOption::InVaryMenu)) {
                const Comparison varied{.variations = {{name, findRecipeOption(name)->usualValues(base)}}};
                const std::vector<Member> members = membersOf(base, varied, maxBoxes);
                const auto other = std::ranges::find_if(
                    members, [&](const Member& member) { return member.isUsable() && member.recipe != base; });
                if (other == members.end() || !kind.areAlike(base, other->recipe, look.place))
                    continue;
                QVERIFY2(pictureOf(other->recipe, look) == pictureOf(base, look), qPrintable(kind.name + ' ' + name));
                ++alike;
            }
        }
        QVERIFY(alike > 30);
    }

    void whatDoesNotFitScrolls() {
        const Driver driver;
        open(driver, {{"seed", "1..30"}});
        turnTo(driver, {.view = View::Pair});
        const ScreenLayout& layout = driver.pages().front().compared().layout();
        auto* bar = driver.find<QScrollBar>("Rows of the comparison");
        QVERIFY(bar->isVisible() && layout.boxes.back().isEmpty());
        QTest::keyClick(bar, Qt::Key_End);
        driver.window().grab();
        QVERIFY(layout.boxes.front().isEmpty() && !layout.boxes.back().isEmpty());
        driver.menu("Make the Next Matrix Current");
        driver.window().grab();
        QVERIFY(!layout.boxes[1].isEmpty());
        driver.menu("Stop Comparing");
        QVERIFY(!bar->isVisible());

        open(driver, {{"seed", "1..30"}});
        turnTo(driver, {.view = View::Pair});
        QTest::keyClick(bar, Qt::Key_Home);
        QWheelEvent notchDown({300, 200}, {}, {}, {0, -QWheelEvent::DefaultDeltasPerStep}, {}, {}, Qt::NoScrollPhase,
                              false);
        QCoreApplication::sendEvent(driver.find("Matrices"), &notchDown);
        QCOMPARE(bar->value(), 1);
    }

    void comparingTakesNothingAway() {
        const Driver driver;
        driver.vary("Seed");
        QCOMPARE(driver.pages().shownPlace().view, View::Pair);
        open(driver, roundsBySize);
        turnTo(driver, {.view = View::Pair});
        QCOMPARE(driver.find<MatrixCanvas>("Matrices")->maps().size(), 24U);

        turnTo(driver, {.view = View::Step});
        QVERIFY(!driver.description("Comparison").contains("Rectangle"));
        driver.press("Show in full");
        QVERIFY2(driver.description("Comparison").contains("Latin rectangle"),
                 qPrintable(driver.description("Comparison")));

        turnTo(driver, {.view = View::Trail});
        auto* canvas = driver.find("Comparison");
        const QRectF box = driver.pages().front().compared().layout().boxes.at(7); // Three rounds at n = 64.
        const QPointF onItsName(box.center().x(), box.top() + 3);
        const QString verdict =
            QString("The branch number is %1,").arg(findBranchNumber(Construction({.n = 64, .rounds = 3}), {}).upper);
        pointAt(canvas, onItsName);
        QVERIFY2(driver.words("Readout").contains(verdict), qPrintable(driver.words("Readout")));
        QTest::mouseClick(canvas, Qt::LeftButton, {}, onItsName.toPoint());
        driver.settle();
        QVERIFY2(driver.words("Diffusion verdict").contains("3 rounds: " + verdict),
                 qPrintable(driver.words("Diffusion verdict")));

        canvas->grab();
        const QPointF position = driver.pages().diffusion->rulers().at(7).rectOf(40, 0).center();
        pointAt(canvas, position);
        QVERIFY(driver.words("Readout").startsWith("Position 40"));
        QTest::mouseClick(canvas, Qt::LeftButton, {}, position.toPoint());
        driver.settle();
        QCOMPARE(driver.pages().shownPlace().vector, std::vector{40});
    }

    void theVaryMenuUsesTheSidebarsWords() {
        const Driver driver;
        QStringList entries;
        for (const QMenu* menu : driver.window().findChildren<QMenu*>()) {
            if (menu->title() == "&Vary")
                std::ranges::transform(menu->actions(), std::back_inserter(entries), &QAction::text);
        }
        QCOMPARE(entries,
                 (QStringList{"Size n", "Field polynomial", "Degree", "Characteristic p", "Value a", "Value b", "Seed",
                              "Rounds", "Uniform", "Published matrix", "Rectangle's rows k", "Rotation rot"}));
    }
};

QBQO_SUITE(ComparedPagesTest)
#include "compared_pages_test.moc"
