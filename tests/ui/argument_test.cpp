#include "tests/support/driver.h"
#include "ui/scene/damage.h"
#include "ui/teaching/built_in_lesson.h"
#include "ui/teaching/lesson_words.h"
#include "ui/teaching/slides.h"
#include "ui/views/figure.h"
#include "ui/views/matrices/reasons.h"
#include "ui/views/rounds/filmstrip.h"

using namespace qbqo;
using namespace qbqo::test;

/// The lesson's argument: nothing comes before its time, and each claim has its reason.
class ArgumentTest : public QObject {
    Q_OBJECT

    static int stepTitled(const Lesson& lesson, const QString& title) {
        return static_cast<int>(std::ranges::find(lesson.steps, title, &LessonStep::title) - lesson.steps.begin());
    }

    static void goTo(const Driver& driver, const QString& title) {
        for (const QChar digit : QString::number(stepTitled(builtInLesson(), title) + 1))
            driver.key(static_cast<Qt::Key>(digit.unicode()));
        driver.key(Qt::Key_Return);
    }

    static Scene slideAt(const Lesson& lesson, Beat beat) {
        Snapshot snapshot;
        return slideOf(lesson, beat, {}, snapshot, {});
    }

    /// Those that are printed, and those that a screen reader is told.
    static QString wordsOn(const Scene& scene) {
        QStringList words;
        for (const Item& item : scene.items) {
            if (const auto* label = std::get_if<Label>(&item))
                words << label->text.flat();
            if (const auto* plot = std::get_if<Plot>(&item)) {
                for (const Series& series : plot->chart.series)
                    words << series.name.flat();
            }
        }
        for (const Text& passage : scene.description.passages)
            words << passage.flat();
        return words.join('\n').replace(QChar::Nbsp, ' ');
    }

    static Scene reasonFor(const Recipe& recipe, Reason reason, Cell pair) {
        Scene scene{{900, 380}};
        const Look look{.font = "sans", .fontSize = 13};
        drawReason(scene, takeSnapshot(recipe), reason, pair, {{}, scene.size}, printStyle(look, 0));
        return scene;
    }

    /// Each pattern must first be seen at a beat whose caption has the words that define it.
    static void verifyDefinitions(const Lesson& lesson, QList<std::pair<QString, QString>> waiting) {
        for (const Beat beat : lesson.beats()) {
            const QString seen = wordsOn(slideAt(lesson, beat));
            const QString caption = wordsAt(lesson, beat, true).body().flat();
            waiting.removeIf([&](const auto& term) {
                return caption.contains(term.second) && seen.contains(QRegularExpression(term.first));
            });
            for (const auto& [pattern, definition] : waiting)
                QVERIFY2(!seen.contains(QRegularExpression(pattern)),
                         qPrintable(QString("%1 in step %2").arg(pattern).arg(beat.step + 1)));
        }
        QVERIFY2(waiting.isEmpty(), qPrintable(waiting.value(0).first));
    }

private slots:
    void everyTermIsDefinedWhereItFirstAppears() {
        const QList<std::pair<QString, QString>> shared{{"orthogonal", "is called orthogonal"},
                                                        {R"(\bk\b)", "k = 3 rows"},
                                                        {R"(\brot\b)", "rotated left by rot = 2"},
                                                        {R"(\bt\b)", "t = 4"},
                                                        {R"(\bM\d?\b)", "incidence matrix M"},
                                                        {R"(\bD\()", "is the product of the first j"},
                                                        {"XOR|⊕", "adds modulo 2"},
                                                        {"GF", "as coefficients"},
                                                        {"[Ww]eight", "is its number of ones"},
                                                        {"seed", "picks"},
                                                        {R"(\blaw\b)", "law gives the chance"}};
        verifyDefinitions(guidedTour(), shared);
        verifyDefinitions(builtInLesson(), shared + decltype(shared){{R"(\bf\b)", "one fixed polynomial, f"},
                                                                     {"uniform", "A uniform matrix is"},
                                                                     {"branch number", "The branch number is"}});
    }

    void noSlideHasTheInverseValuesBeforeTheyAreFound() {
        const Lesson lesson = builtInLesson();
        const int solving = stepTitled(lesson, "Solving for $c$ and $d$");
        const QRegularExpression values(R"([cd] = \d+\n|4,15|[ab][cd] = \d\n)");
        for (const Beat beat : lesson.beats()) {
            if (beat.step == solving && !beat.isAsking)
                break;
            const Scene slide = slideAt(lesson, beat);
            const QString words = wordsOn(slide);
            const bool isCaptionsEquation = words.contains("we need ad + bc = 0");
            QVERIFY2(isCaptionsEquation || !words.contains(values), qPrintable(words));
            for (const DescribedTable& table : slide.description.tables) {
                if (table.title.flat().contains("−1"))
                    QVERIFY(QStringList({"c", "d", "hidden"}).contains(table.cell({0, 0}).flat()));
            }
        }
        QVERIFY(!wordsOn(slideAt(lesson, {0, true})).contains("c = ?")); // It would tell that there are two values.
        QVERIFY(wordsOn(slideAt(lesson, {solving + 1})).contains("c = 4"));
    }

    void theWindowKeepsBackWhatComesLater() {
        const Driver driver;
        driver.key(Qt::Key_L, Qt::ControlModifier);
        goTo(driver, "Why care");
        for (const Remark* remark : driver.window().findChildren<Remark*>())
            QVERIFY(!remark->isVisible() || !remark->text().contains(QRegularExpression("XOR|rot|GF")));

        goTo(driver, "A permutation");
        driver.press("Algorithm");
        const QString algorithm = driver.description("The algorithm");
        QVERIFY2(algorithm.contains("Draw a permutation") &&
                     !algorithm.contains(QRegularExpression(R"(\b(rot|k|M|D)\b)")),
                 qPrintable(algorithm));

        goTo(driver, "The second round");
        driver.key(Qt::Key_PageDown);
        auto* round = driver.find<Canvas>("Round");
        round->grab();
        const QRectF after = driver.pages().rounds->maps().panels.back().rect;
        const auto table = std::ranges::find(round->description().tables, after, &DescribedTable::rect);
        QCOMPARE(table->cell({1, 0}).flat(), "1");
        QCOMPARE(table->cell({1, 1}).flat(), "hidden");

        goTo(driver, "Off the diagonal");
        driver.key(Qt::Key_PageDown);
        QCOMPARE(driver.words("Values: facts"), QString());
        const QString entry = driver.description("One entry of the product");
        QVERIFY2(entry.contains("sum equals a d plus b c") && !entry.contains("15"), qPrintable(entry));

        goTo(driver, "A light vector");
        driver.key(Qt::Key_PageDown);
        QTRY_VERIFY(driver.workspace().snapshot().branch);
        for (const Remark* remark : driver.window().findChildren<Remark*>())
            QVERIFY(!remark->isVisible() || !remark->text().contains("branch number"));

        goTo(driver, "A large one");
        QCOMPARE(driver.words("Permutations: facts"), QString()); // It would say how many rounds are enough.
        QCOMPARE(driver.words("Values: facts"), "The inverse holds c = 4, d = 15");
        goTo(driver, "Why care");
        driver.key(Qt::Key_Escape);
        QCOMPARE(driver.words("Values: facts"), "The inverse holds c = 4, d = 15");
        QCOMPARE(driver.words("Size: facts"), "k = 3, rot = 4");
        QVERIFY(driver.words("Permutations: facts").contains("they settle after 5"));
    }

    void theFilmstripShowsOnlyFinishedRounds() {
        Snapshot snapshot = takeSnapshot(paperExample());
        snapshot.addHistory();
        Style style = printStyle({}, 1);
        style.withholds = true;
        const auto productsShown = [&](const StepState& state) {
            Scene scene;
            drawFilmstrip(scene, snapshot, state, {0, 0, 800, 100}, 300, style);
            return std::ranges::count_if(scene.items,
                                         [](const Item& item) { return std::holds_alternative<Cells>(item); });
        };
        QCOMPARE(productsShown({.moment = {1, Stage::Rectangle}}), 0);
        QCOMPARE(productsShown({.moment = {2, Stage::Combine, 0}, .columnByColumn = true}), 1);
        QCOMPARE(productsShown({.moment = {3, Stage::Combine}}), 3);
    }

    void eachReasonIsWorkedOutFromTheMatrix() {
        Recipe oneRound = paperExample();
        oneRound.blueprint = oneRound.blueprint.after(1);
        const QString together = wordsOn(reasonFor(oneRound, Reason::Blocks, {0, 2}));
        QVERIFY2(together.contains("t = 4 numbers 6, 4, 1, 0") &&
                     together.contains("Column 0 leaves out 0, and column 2 leaves out 6") &&
                     together.contains("4 − 2 = 2"),
                 qPrintable(together));
        QVERIFY(wordsOn(reasonFor(oneRound, Reason::Blocks, {0, 1})).contains("share none"));
        QVERIFY(wordsOn(reasonFor(recipeWith({.n = "18"}), Reason::Blocks, {0, 3})).contains("6 − 2 = 4"));

        const QString counts = wordsOn(reasonFor(paperExample(), Reason::Counts, {1, 2}));
        QVERIFY2(counts.contains("share, 2, even: all cancel") &&
                     counts.contains("row 1, 3 − 2 = 1, odd: one is left") &&
                     counts.contains("8 − 2 − 1 − 1 = 4, even"),
                 qPrintable(counts));
        QVERIFY(wordsOn(reasonFor(paperExample(), Reason::Counts, {1, 1})).contains("8 − 3 = 5, odd"));

        const Scene product = reasonFor(paperExample(), Reason::Product, {});
        const Blueprint blueprint = paperExample().blueprint;
        const Grid before = gridOf(buildMatrix(blueprint.after(2)));
        const Grid incidence = plainProduct(blueprint.shape(), {blueprint.firstRows().back()});
        const std::vector<DescribedTable>& tables = product.description.tables;
        QCOMPARE(tables.size(), 8U);
        for (int place = 0; place < 64; ++place) {
            const auto [row, column] = std::div(place, 8);
            QCOMPARE(tables[0].cell({row, column}).flat().toInt(), before[row][column]);
            QCOMPARE(tables[2].cell({column, row}).flat().toInt(), incidence[row][column]);
            QCOMPARE(tables[7].cell({row, column}).flat(), row == column ? "1" : "0");
        }
        const QString refusal = wordsOn(reasonFor(recipeWith({.k = "2", .rot = "4"}), Reason::Product, {}));
        QVERIFY(refusal.contains("needs orthogonal rounds") && !refusal.contains("= I"));
    }

    void theReasonsAreLegibleAtOtherSizes() {
        for (const char* n : {"5", "12", "15", "18", "64", "242", "1024"}) {
            const Recipe recipe = recipeWith({.n = n, .anySize = true});
            const int last = recipe.blueprint.n - 1;
            for (const Reason reason : {Reason::Blocks, Reason::Product, Reason::Counts}) {
                for (const Cell pair : {Cell{0, 0}, Cell{0, last}, Cell{last, 1}, Cell{last, last}})
                    QVERIFY2(damageOf(reasonFor(recipe, reason, pair)).count() == 0, n);
            }
        }
    }

    void theWhyPageOffersTheReasons() {
        const Driver driver;
        driver.key(Qt::Key_4, Qt::ControlModifier);
        choose(driver.find<QComboBox>("What to explain"), "Shared ones");
        driver.enter("Column of the inverse", "4");
        QCOMPARE(driver.pages().shownPlace(),
                 (Place{.view = View::Entry, .cell = Cell{0, 4}, .reason = Reason::Blocks}));
        QVERIFY(driver.description("One entry of the product").contains("Columns 0 and 4 lie in one block"));
    }

    void noSlideIsDamagedOrUnset() {
        for (const Lesson& lesson : {builtInLesson(), guidedTour()}) {
            QCOMPARE(unsetWordsOf(lesson, false), QStringList());
            for (const Beat beat : lesson.beats())
                QVERIFY2(damageOf(slideAt(lesson, beat)).count() == 0, qPrintable(lesson.steps[beat.step].title));
        }
        QVERIFY(explainFailure(takeSnapshot(recipeWith({.k = "2", .rot = "4"}))).endsWith("even\u00a0t."));
    }

    void theQuestionOnXorsHidesTheBlocks() {
        const Lesson lesson = builtInLesson();
        const int step = stepTitled(lesson, "ARIA, taken apart");
        const QString asking = wordsOn(slideAt(lesson, {step, true}));
        QVERIFY(!asking.contains("= ?") && !asking.contains("form a block"));
        QVERIFY(wordsOn(slideAt(lesson, {step, false})).contains("form a block"));
    }
};

QBQO_SUITE(ArgumentTest)
#include "argument_test.moc"
