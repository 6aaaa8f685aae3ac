#include "tests/support/process.h"
#include "ui/document/command_line.h"
#include "ui/document/snippets.h"
#include "ui/formats/metadata.h"

using namespace qbqo;
using namespace qbqo::test;

namespace {

QList<Recipe> awkwardRecipes() {
    return {{},
            paperExample(),
            recipeWith({.n = "15", .poly = "x^128+x^7+x^2+x+1", .a = "x^127+1", .seed = "4294967295", .anySize = true}),
            recipeWith({.n = "20", .p = "3", .m = "2", .a = "1", .b = "5"}),
            recipeWith({.k = "6", .rot = "4", .flips = {{{1, 2}}}}),
            recipeWith({.k = "2", .rot = "1", .ownRows = {{{0, 0, 2, 3, 4}, {4, 3, 2, 1, 0}}}})};
}

} // namespace

class OtherProgramsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    static void writeBoth(const QString& recipe, const QString& extension) {
        for (const QString which : {"forward", "inverse"})
            VERIFY_RAN(run(QString("matrix %1 --which %2 -o %2.%3").arg(recipe, which, extension)));
    }

private slots:
    void gapMultipliesThemToTheIdentity() {
        SKIP_WITHOUT("gap");
        for (const char* recipe : {"--n 16", "--n 12 --poly 0x11B --a 83", "--n 9 --any-size --m 128",
                                   "--n 20 --p 3 --m 2 --a 1 --b 5", "--n 9 --p 7 --a 1 --b 2"}) {
            writeBoth(recipe, "g");
            // Each file makes its own field, so the inverse's entries are carried into the first one.
            writeFile("run.g", contentsOf("forward.g") +
                                   contentsOf("inverse.g").replace("\nF :=", "\n# ").replace("\nw :=", "\n# ") +
                                   "Print(IsOne(P * Pinv), \" \", IsOne(P * P), \"\\n\");\nQUIT;\n");
            QCOMPARE(runProgram("gap", {"-q", "-A", "--quitonbreak", "run.g"}).out, "true false\n");
            writeFile("run.g", contentsOf("inverse.g") + "Print(RankMat(Pinv) = Length(Pinv), \"\\n\");\nQUIT;\n");
            QCOMPARE(runProgram("gap", {"-q", "-A", "--quitonbreak", "run.g"}).out, "true\n");
        }
    }

    void octaveMultipliesThemToTheIdentity() {
        SKIP_WITHOUT("octave-cli");
        for (const char* recipe : {"--n 16", "--n 15 --any-size --poly 0x11D --a 200"}) {
            writeBoth(recipe, "m");
            const Outcome outcome = runProgram(
                "octave-cli",
                {"--eval",
                 "source('forward.m'); source('inverse.m'); I = P * Pinv; printf('%d', isequal(I.x, eye(rows(I.x))))"});
            QVERIFY2(outcome.out == "1", qPrintable(outcome.err));
        }
    }

    void numpyAndACompilerReadTheSameEntries() {
        SKIP_WITHOUT("python:numpy");
        for (const QString recipe :
             {"--n 20", "--n 20 --m 12 --a 4000", "--n 20 --m 64 --a x^63", "--n 20 --m 128 --a x^127"}) {
            VERIFY_RAN(run("matrix -o p.npy " + recipe));
            QCOMPARE(runProgram(python(),
                                {"-c", "import numpy\nfor row in numpy.load('p.npy'): print(*map(int, row), sep=',')"})
                         .out,
                     outputOf("matrix " + recipe));
        }
        VERIFY_RAN(run("matrix --m 64 --a x^63 -o p.c"));
        writeFile("main.c", R"(#include "p.c"
            #include <stdio.h>
            int main(void) { for (int i = 0; i < 256; ++i) printf("%llu%c", (unsigned long long)P[i / 16][i % 16], i % 16 == 15 ? '\n' : ','); })");
        VERIFY_RAN(runProgram("cc", {"-Wall", "-Werror", "main.c", "-o", "main"}));
        QCOMPARE(runProgram("./main", {}).out, outputOf("matrix --m 64 --a x^63"));
    }

    void latexSetsTheArray() {
        VERIFY_RAN(run("matrix --example -o array.tex"));
        writeFile("page.tex",
                  R"(\documentclass{article}\begin{document}\input{array} \[\input{array}\]\end{document})");
        SKIP_WITHOUT("pdflatex", "pdftotext");
        VERIFY_RAN(runProgram("pdflatex", {"-interaction=nonstopmode", "page.tex"}));
        QCOMPARE(runProgram("pdftotext", {"page.pdf", "-"}).out.count("13"), 2 * 24);
    }

    void theLargestArrayWithNoWarningStillSets() {
        QVERIFY(run("matrix --n 132 -o array.tex").err.contains("out of memory"));
        const Outcome largest = run("matrix --n 128 -o array.tex");
        QVERIFY(largest.exit == 0 && largest.err.isEmpty());
        writeFile("paper.tex", R"(\documentclass{article}\begin{document}\input{array}\end{document})");
        SKIP_WITHOUT("pdflatex");
        VERIFY_RAN(pdflatex("paper.tex"));
    }

    void copiedPythonRebuildsTheMatrix() {
        std::mt19937 random(1);
        const Recipe imported = recipeWith({.imported = std::make_shared<BitMatrix>(randomBits(5, random))});
        SKIP_WITHOUT("python:numpy");
        for (const Recipe& recipe : awkwardRecipes() + QList{imported}) {
            writeFile("d.qbqo", documentBytes({recipe}));
            const Outcome inverse = run("matrix --from d.qbqo --which inverse");
            const QString code = pythonFor(recipe, inverse.exit == 0) +
                                 "for row in [*P_ab, *globals().get('P_cd', [])]: print(*row, sep=',')";
            QCOMPARE(runProgram(python(), {"-c", code}).out, outputOf("matrix --from d.qbqo") + inverse.out);
        }
    }

    void aCopiedCommandLineRebuildsTheFigure() {
        const Look look{.place = {.view = View::Binary, .after = 1, .column = 2, .region = Region{1, 0, 4}},
                        .font = "sans",
                        .palette = {QColor(0x102030), QColor(0xffffff), QColor(0x000001), QColor(0x808080)},
                        .parts = {.legend = false},
                        .caption = "-it's `a` $HOME \"x\"\nnext"};
        for (const Recipe& recipe : awkwardRecipes()) {
            VERIFY_RAN(runProgram(
                "sh", {"-c", "program=$0; qbqo() { \"$program\" \"$@\"; }; " + commandLineFor({recipe, look}),
                       programPath()}));
            QCOMPARE(readContents(contentsOf("figure.pdf")), (Contents{recipe, look}));
        }
    }
};

QBQO_SUITE(OtherProgramsTest)
#include "other_programs_test.moc"
