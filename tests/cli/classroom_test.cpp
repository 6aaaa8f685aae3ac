#include "tests/support/process.h"
#include "ui/teaching/built_in_lesson.h"
#include "ui/teaching/slides.h"

using namespace qbqo;
using namespace qbqo::test;

class ClassroomTest : public QObject {
    Q_OBJECT

    static QByteArray factsOf(const QString& pdf) { return runProgram("pdfinfo", {pdf}).out.simplified(); }

private slots:
    void initTestCase() { SKIP_WITHOUT("pdftotext"); }

    void theSlidesAreTheLessonInVectors() {
        const Scratch scratch;
        const Lesson lesson = builtInLesson();
        VERIFY_RAN(run("lesson -o slides.pdf"));
        QVERIFY(factsOf("slides.pdf").contains("Pages: " + QByteArray::number(std::ssize(lesson.beats())) + ' '));
        QVERIFY(factsOf("slides.pdf").contains("Page size: 960 x 540"));
        QCOMPARE(runProgram("pdfimages", {"-list", "slides.pdf"}).out.count('\n'), 2);
        const QString text = textOfPdf("slides.pdf");
        QVERIFY(!text.contains('$') && text.count("What is the second row?") == 2 &&
                text.count("4 3 1 7 0 2 6 5.") == 1);
        VERIFY_RAN(run("save -o plain.qbqo"));
        QVERIFY(run("lesson plain.qbqo -o slides.pdf").err.contains("has no lesson"));
        QCOMPARE(run("lesson -o slides.png").exit, 2);
    }

    void aSlideOfAGridHasEveryChart() {
        const Comparison grid{.variations = {{"n", "12,14,16"}, {"rounds", "1..6"}}};
        const Lesson lesson{{{.place = {.view = View::Weights}, .comparison = grid}}};
        Snapshot snapshot;
        const Scene slide = slideOf(lesson, {0, false}, {}, snapshot, {});
        const auto isAChart = [](const Item& item) { return std::holds_alternative<Plot>(item); };
        QCOMPARE(std::ranges::count_if(slide.items, isAChart), 2 * 6 * 2); // There is no matrix of size 14.
    }

    void theKeysAgreeWithTheReferenceScript() {
        const Scratch scratch;
        VERIFY_RAN(run("worksheet --seed 40 --copies 25 -o sheets.pdf --answers key.pdf"));
        VERIFY_RAN(runShell("pdftotext -layout sheets.pdf && pdftotext -layout key.pdf"));
        SKIP_WITHOUT("python:numpy", "gp");
        const Outcome checked =
            runProgram(python(), {sourcePath("tests/cli/check_worksheets.py"), "sheets.txt", "key.txt"});
        QVERIFY2(checked.out == "125 agree\n", qPrintable(checked.err));
        QVERIFY(!contentsOf("sheets.txt").contains("Answer"));
    }

    void eachCopyHasItsOwnSeedAndPrintsInGrey() {
        const Scratch scratch;
        VERIFY_RAN(run("worksheet --seed 5 --copies 3 -o three.pdf"));
        VERIFY_RAN(run("worksheet --seed 7 -o one.pdf"));
        VERIFY_RAN(run("worksheet --paper Letter -o letter.pdf --answers key.pdf"));
        QVERIFY(factsOf("three.pdf").contains("Pages: 6 ") && factsOf("three.pdf").contains("(A4)") &&
                factsOf("letter.pdf").contains("(letter)"));
        const auto pages = [](const QString& range) {
            return runShell("pdftotext " + range + " - | grep -v Sheet").out;
        };
        QCOMPARE(pages("-f 5 -l 6 three.pdf"), pages("one.pdf"));
        QVERIFY(pages("-f 3 -l 4 three.pdf") != pages("one.pdf"));
        VERIFY_RAN(runShell("pdftoppm -r 40 -png key.pdf key"));
        for (const QString page : {"key-1.png", "key-2.png"})
            QVERIFY(!QImage(page).isNull() && QImage(page).allGray());
    }

    void aBadRequestLeavesOldSheetsAlone() {
        const Scratch scratch;
        writeFile("old.pdf", "old");
        for (const auto& [words, exit] : {std::pair{"--copies 0", 2},
                                          {"--copies 501", 2},
                                          {"--paper a3", 2},
                                          {"--seed -1", 2},
                                          {"--answers ./old.pdf", 2},
                                          {"--answers no/key.pdf", 1}}) {
            QCOMPARE(run(QString("worksheet -o old.pdf ") + words).exit, exit);
            QCOMPARE(contentsOf("old.pdf"), "old");
        }
    }
};

QBQO_SUITE(ClassroomTest)
#include "classroom_test.moc"
