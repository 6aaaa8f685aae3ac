// The frames of the construction's motion, with no window.
#include "tests/support/support.h"
#include "ui/scene/paint.h"
#include "ui/views/rounds/algorithm.h"
#include "ui/views/rounds/filmstrip.h"
#include "ui/views/rounds/lineage_scene.h"
#include "ui/views/rounds/round_scene.h"

#include <random>
#include <set>

using namespace qbqo;
using namespace qbqo::test;

class MotionTest : public QObject {
    Q_OBJECT

    struct Frame {
        Scene scene{{800, 560}};
        RoundMaps maps;

        QImage image() const { return imageOf(scene, 800, Ink::light().paper); }
    };

    static Style screenStyle() {
        return {.font = {"DejaVu Sans", 14}, .ink = Ink::light(), .palette = Look().palette, .pixel = 1};
    }

    static Snapshot replayed(const Recipe& recipe) {
        Snapshot snapshot = takeSnapshot(recipe);
        snapshot.addHistory();
        return snapshot;
    }

    static Frame frameOf(const Snapshot& snapshot, const StepState& state, const Style& style = screenStyle()) {
        Frame frame;
        frame.maps = drawStep(frame.scene, snapshot, state, {10, 10, 780, 540}, style);
        return frame;
    }

    static bool hasColour(const QImage& image, const QRectF& area, const QColor& colour) {
        const QRect part = area.toRect();
        for (int y = part.top(); y <= part.bottom(); ++y) {
            for (int x = part.left(); x <= part.right(); ++x) {
                if (image.pixel(x, y) == colour.rgb())
                    return true;
            }
        }
        return false;
    }

    /// The middles of the single tiles of one colour.
    static QList<QPointF> tilesIn(const Scene& scene, const QColor& colour) {
        QList<QPointF> middles;
        for (const Item& item : scene.items) {
            const auto* boxes = std::get_if<Boxes>(&item);
            if (boxes != nullptr && boxes->colour == colour && boxes->rects.size() == 1)
                middles << boxes->rects.front().center();
        }
        return middles;
    }

    static QString algorithmOf(const Snapshot& snapshot, const StepState& state) {
        Scene scene;
        drawAlgorithm(scene, AlgorithmSubject(snapshot), state, snapshot.rounds(), {0, 0, 300, 560}, screenStyle());
        return scene.description.summary();
    }

private slots:
    void eachStepStartsWhereTheLastEnded_data() {
        QTest::addColumn<Recipe>("recipe");
        QTest::addColumn<bool>("byColumn");
        QTest::addColumn<bool>("showsBlocks");
        QTest::addColumn<bool>("isBrief");
        const Recipe two = recipeWith({.n = "8", .rounds = "2"});
        QTest::newRow("by stage") << two << false << false << false;
        QTest::newRow("by column") << two << true << false << false;
        QTest::newRow("blocks") << two << false << true << false;
        QTest::newRow("in brief") << two << false << false << true;
        QTest::newRow("k = 7") << recipeWith({.n = "16", .rounds = "2", .k = "7", .rot = "2"}) << false << false
                               << false;
        QTest::newRow("padded") << recipeWith({.n = "15", .rounds = "2", .anySize = true}) << false << false << false;
        QTest::newRow("large") << recipeWith({.n = "1024", .rounds = "2"}) << false << false << false;
        QTest::newRow("flipped") << recipeWith({.rounds = "1", .flips = {{{1, 2}}}}) << false << false << false;
    }

    void eachStepStartsWhereTheLastEnded() {
        QFETCH(const Recipe, recipe);
        QFETCH(const bool, byColumn);
        QFETCH(const bool, showsBlocks);
        QFETCH(const bool, isBrief);
        const Snapshot snapshot = replayed(recipe);
        Style style = screenStyle();
        style.isBrief = isBrief;
        StepState state{.columnByColumn = byColumn, .showsBlocks = showsBlocks};
        const Timeline motions = motionsOf(snapshot, state);
        QImage ended;
        for (int step = 0; step < motions.length(); ++step) {
            state.moment = motions.at(step, byColumn ? snapshot.size() - 1 : 5);
            const auto imageAt = [&](double at) {
                state.at = at;
                return frameOf(snapshot, state, style).image();
            };
            const QImage start = imageAt(0);
            QVERIFY2(step == 0 || start == ended, qPrintable(QString("step %1").arg(step)));
            ended = imageAt(1);
            const QImage late = imageAt(0.8);
            QVERIFY2(late != start && late != ended, qPrintable(QString("step %1 stands still").arg(step)));
        }
    }

    void anyFrameOfAnyShapeCanBeDrawn() {
        std::mt19937 random(26);
        const auto below = [&](int end) { return static_cast<int>(random() % end); };
        for (int trial = 0; trial < 40; ++trial) {
            const int n = 4 + below(trial % 4 == 0 ? 200 : 20);
            Blueprint blueprint{.n = n, .rounds = 2, .rotation = Rotation{1 + below(n), 1 + below(n - 1)}};
            if (trial % 3 == 0) { // With a number that repeats.
                blueprint.ownRows = blueprint.firstRows();
                blueprint.ownRows[below(2)][below(n)] = below(n);
            }
            const Snapshot snapshot = replayed({blueprint});
            for (int frame = 0; frame < 30; ++frame) {
                StepState state{
                    .at = below(101) / 100.0, .columnByColumn = below(4) == 0, .showsBlocks = below(4) == 0};
                const Timeline motions = motionsOf(snapshot, state);
                state.moment = motions.at(below(motions.length()), below(n));
                Scene scene;
                drawStep(scene, snapshot, state, {0, 0, 60.0 + below(1200), 60.0 + below(800)}, screenStyle());
                QVERIFY(!scene.description.passages.empty());
            }
        }
    }

    void eachNumberLandsInItsRowOfM() {
        const Snapshot snapshot = replayed(paperExample());
        StepState state{.moment = {1, Stage::Incidence, 2}};
        const Script script(snapshot.construction->shape, state, false);
        const std::array rows{4, 1, 0}; // Column 2 of the rectangle in the paper's Example 2.
        for (int flown = 1; flown <= 3; ++flown) {
            state.at = std::lerp(script.startOf(Movement::Fly), script.startOf(Movement::Sweep), flown / 3.0 - 1e-4);
            const Frame frame = frameOf(snapshot, state);
            std::set<Cell> landed;
            for (const QPointF& middle : tilesIn(frame.scene, Ink::light().source)) {
                if (const std::optional<Cell> cell = frame.maps.panels[1].cellAt(middle))
                    landed.insert(*cell);
            }
            QCOMPARE(std::ssize(landed), flown);
            QVERIFY(landed.contains({rows[flown - 1], 2}));
        }
    }

    void theSumBetweenTheProductsIsTrueAfterEachSource() {
        const Snapshot snapshot = replayed(paperExample());
        const Shape& shape = snapshot.construction->shape;
        const std::vector<FirstRow>& rows = snapshot.construction->firstRows;
        const Grid before = plainProduct(shape, {rows[0], rows[1]});
        for (int column = 0; column < 8; ++column) {
            StepState state{.moment = {3, Stage::Combine, column}};
            const Script script(shape, state, false);
            std::vector<int> sum(8);
            for (int source = 0; source < 3; ++source) {
                for (int row = 0; row < 8; ++row)
                    sum[row] ^= before[row][rows[2][(column + 2 * source) % 8]];
                state.at = 1e-9 + std::lerp(script.startOf(Movement::Stack), script.startOf(Movement::Land),
                                            (source + 1) / 3.0);
                const Frame frame = frameOf(snapshot, state);
                std::vector<int> drawn(8);
                for (const QPointF& middle : tilesIn(frame.scene, Ink::light().selected)) {
                    if (middle.x() < frame.maps.panels[2].rect.left())
                        drawn.at(static_cast<int>(frame.maps.panels[0].toCells(middle).y())) = 1;
                }
                QCOMPARE(drawn, sum);
            }
        }
    }

    void aQuestionHidesItsAnswerInEveryFrame() {
        const Snapshot snapshot = replayed(paperExample());
        Style style = screenStyle();
        style.concealed = true;
        const Ink& ink = style.ink;
        for (const Stage stage :
             {Stage::Rectangle, Stage::Incidence, Stage::Combine, Stage::Transpose, Stage::Multiply}) {
            StepState state{.moment = {3, stage}};
            const double roomMade = 1.2 * 1000 / Script(snapshot.construction->shape, state, false).milliseconds();
            for (int tenth = 0; tenth <= 10; ++tenth) {
                state.at = std::lerp(roomMade, 1, tenth / 10.0);
                const Frame frame = frameOf(snapshot, state, style);
                const QImage image = frame.image();
                const std::vector<CellMap>& panels = frame.maps.panels;
                QRectF answer = (stage == Stage::Incidence ? panels[1] : panels.back()).rect.adjusted(5, 5, -5, -5);
                if (stage == Stage::Rectangle)
                    answer = frame.maps.rectangle.rect.adjusted(0, frame.maps.rectangle.rowHeight + 1, 0, 0);
                QVERIFY(!answer.isEmpty() && !hasColour(image, answer, ink.one) &&
                        !hasColour(image, answer, ink.source));
                QVERIFY(stage != Stage::Rectangle || !hasColour(image, answer, ink.wash));
                QVERIFY(tilesIn(frame.scene, ink.selected).isEmpty());
                QVERIFY(!frame.scene.description.summary().contains("RotateLeft"));
            }
        }
    }

    void aRectangleWithARepeatedNumberIsNotCalledLatin() {
        const Snapshot snapshot = replayed({{.n = 8, .rounds = 1, .ownRows = {{0, 0, 2, 3, 4, 5, 6, 7}}}});
        for (const Stage stage : {Stage::Rectangle, Stage::Incidence, Stage::Combine}) {
            const QString words = frameOf(snapshot, {{1, stage}}).scene.description.summary();
            QVERIFY2(words.contains("not Latin") && !words.contains("Latin rectangle"), qPrintable(words));
        }
    }

    void theLitLineChangesWithTheHeading() {
        const Snapshot snapshot = replayed(paperExample());
        const auto headingAt = [&](double at) {
            const Frame frame = frameOf(snapshot, {{2, Stage::Incidence}, at});
            for (const Item& item : frame.scene.items) {
                if (const auto* label = std::get_if<Label>(&item); label != nullptr && label->anchors.front().y() < 35)
                    return label->text;
            }
            return Text();
        };
        for (int hundredths = 0; hundredths < 10; ++hundredths) {
            const double at = hundredths / 100.0;
            const QString line = headingAt(at) == headingAt(0) ? "Line 5 is running" : "Line 6 is running";
            QVERIFY(algorithmOf(snapshot, {{2, Stage::Incidence}, at}).contains(line));
        }
        QVERIFY(headingAt(0.09) != headingAt(0));
    }

    void theAlgorithmSaysWhereAMatrixDepartsFromThePaper() {
        const QString papers = algorithmOf(replayed(paperExample()), {});
        QVERIFY(papers.contains("triplet") && papers.contains("the last D") && !papers.contains("padding"));
        const QString padded = algorithmOf(replayed(recipeWith({.n = "15", .anySize = true})), {});
        QVERIFY(!padded.contains("triplet") && padded.contains("padding") && padded.contains("the first 12"));
        QVERIFY(!algorithmOf(replayed(recipeWith({.k = "4", .rot = "3"})), {}).contains("triplet"));

        const Snapshot flipped = replayed(recipeWith({.flips = {{{2, 3}}}}));
        const StepState values{{6, Stage::Values}};
        QVERIFY(!algorithmOf(flipped, values).contains("the last D"));
        QVERIFY(algorithmOf(flipped, values).contains("Multiply P by"));
        QVERIFY(frameOf(flipped, values).scene.description.summary().contains("with one cell flipped"));
    }

    void besideAComparisonTheAlgorithmIsTrueOfAll() {
        const auto beside = [](const RecipeEdits& other) {
            const std::vector<Member> members{{.recipe = paperExample()}, {.recipe = recipeWith(other)}};
            Scene scene;
            drawAlgorithm(scene, AlgorithmSubject(members), {}, 6, {0, 0, 300, 560}, screenStyle());
            return scene.description.summary();
        };
        const QString papers = beside({.n = "16"});
        QVERIFY(papers.contains("triplet") && papers.contains("the last D") && !papers.contains("by the transpose"));
        const QString padded = beside({.n = "15", .anySize = true});
        QVERIFY(!padded.contains("triplet") && padded.contains("all but any padding"));
        const QString flipped = beside({.flips = {{{2, 3}}}});
        QVERIFY(!flipped.contains("the last D") && flipped.contains("by the transpose"));
    }

    void theFlipsAreNotBlamedOnARound() {
        const Snapshot flipped = replayed(recipeWith({.flips = {{{2, 3}}}}));
        const auto filmstripAt = [&](int round) {
            Scene scene;
            drawFilmstrip(scene, flipped, {{round, Stage::Combine}}, {0, 0, 800, 100}, 300, screenStyle());
            return scene.description.summary();
        };
        QVERIFY(filmstripAt(6).contains("flipped P") && !filmstripAt(5).contains("flipped"));
        const Look step{.place = {.view = View::Step}};
        QCOMPARE(tagsOf(caveatsOf({flipped, step, screenStyle(), {}})), QStringList{"$P$ is not orthogonal"});
    }

    void aColumnIsFollowedBackToItsUnitVectors() {
        for (const RecipeEdits& edits :
             {RecipeEdits{.n = "18"}, {.n = "15", .anySize = true}, {.n = "16", .k = "4", .rot = "3"}}) {
            const Snapshot snapshot = takeSnapshot(recipeWith(edits));
            const Construction& built = *snapshot.construction;
            const Grid last = plainProduct(built.shape, built.firstRows);
            const int column = snapshot.size() - 1;
            for (const int followed : {0, column}) {
                const std::vector<std::vector<int>> lineage = lineageOf(built, followed);
                for (int round = 0; round <= snapshot.rounds(); ++round) {
                    const Grid product =
                        plainProduct(built.shape, {built.firstRows.begin(), built.firstRows.begin() + round});
                    for (int row = 0; row < snapshot.size(); ++row) {
                        const auto ones =
                            std::ranges::count(lineage[round], 1, [&](int source) { return product[row][source]; });
                        QCOMPARE(ones % 2, last[row][followed]);
                    }
                }
            }
        }
        Scene scene;
        drawLineage(scene, takeSnapshot(paperExample()), 0, {0, 0, 800, 560}, screenStyle());
        QVERIFY2(scene.description.summary().contains("lie in the rows the set 5, 6, 7"),
                 qPrintable(scene.description.summary()));
    }
};

QBQO_SUITE(MotionTest)
#include "motion_test.moc"
