#include "tests/support/process.h"
#include "ui/document/command_line.h"
#include "ui/formats/metadata.h"

#include <cmath>

using namespace qbqo;
using namespace qbqo::test;

/// What a stranger can read from the files that the commands write.
class ConclusionsTest : public QObject {
    Q_OBJECT

    static QString wordsOf(const QString& figure, const QStringList& more = {}) {
        const Outcome outcome = run("figure " + figure + " -o words.pdf", more);
        return outcome.exit == 0 ? textOfPdf("words.pdf").simplified() : "REFUSED " + outcome.err;
    }

    static QList<QStringList> rowsOf(const QString& command) {
        QList<QStringList> rows;
        for (const QString& line : QString(outputOf(command)).trimmed().split('\n'))
            rows << line.split(',');
        return rows;
    }

    static QList<QStringList> sweepRows(const QString& options) {
        run("figure --view sweep -o sweep.csv " + options);
        QList<QStringList> rows;
        for (const QString& line : QString(contentsOf("sweep.csv")).trimmed().split('\n'))
            rows << line.split(',');
        QFile::remove("sweep.csv");
        return rows;
    }

    static void compileTable() {
        writeFile("paper.tex",
                  R"(\documentclass{article}\usepackage{booktabs,amssymb}\begin{document}\input{t}\end{document})");
        VERIFY_RAN(pdflatex("paper.tex"));
    }

    Scratch scratch_;

private slots:
    void initTestCase() { SKIP_WITHOUT("pdftotext"); }

    void aComparisonSaysWhatItsReaderMustKnow_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QStringList>("said");
        const auto row = [](const char* options, const QStringList& said) {
            QTest::newRow(options) << options << said;
        };
        row("--view inverse --rounds 2 --vary k=2..4 --preset lncs", {"not orthogonal", "not the inverse"});
        row("--view forward --vary rot=1..4", {"not orthogonal"});
        row("--view forward --after 2 --vary rounds=3..5", {"after round 2 of 3", "after round 2 of 5"});
        row("--view forward --after 2 --vary seed=1,2 --no-recipe", {"Shown after round 2 of 6"});
        row("--view diffusion --vary known=aria,golay --overlay",
            {"ARIA, n = 16: exactly 8", "Golay, n = 12: exactly 8"});
        row("--view row-weights --ensemble 200 --vary rounds=3..6 --overlay", {"200 seeds pooled", "seeds 1 to 200"});
        row("--view row-weights --n 256 --vary rounds=3..6 --overlay --compare uniform", {"uniform matrix"});
        row("--view forward --keep \"--a 3\" --differences --preset ieee",
            {"The values differ in 128 of the 256 cells"});
        row("--view mean-weight --n 256 --keep \"--n 256 --uniform\"", {"REFUSED", "With the kept matrix"});
        row("--view row-weights --vary after=1,6 --label A --label B", {"A shown after round 1 of 6"});
        row("--view sweep --vary seed=1,2 --vary after=1,6 --label A --label B", {"A (shown after round 1 of 6)"});
        row("--view row-weights --y-range 0..3", {"beyond the ends", "bar goes higher"});
        row("--view row-weights --x-range 0..6", {"Some bars lie beyond the ends of the horizontal axis"});
        row("--view sweep --keep --uniform", {"kept matrix is not in this sweep"});
        row("--view sweep --vary rounds=1,2 --vary n=16,18", {"n = 18 (k = 5)"});
        row("--view diffusion --known aria", {"the estimate for a random seed is 4"});
        row("--view sweep --measure rounds --vary n=16..20", {"k = 3", "k = 5"});
        row("--view sweep --vary after=0..3 --x-scale log", {"no place on a logarithmic axis"});
#ifndef QBQO_SANITIZED
        row("--view diffusion --n 256 --vary seed=1..3 --overlay --preset ieee",
            {"seed 1: between 10 and 16", "upper bound", "Bounds only"});
        row("--view diffusion --n 256 --vary uniform=no,yes --overlay", {"uniform: between 10 and"});
        row("--view sweep --measure distance --vary rounds=6..14 --vary n=2048,2052",
            {"n = 2052 (estimated law)", "too small to estimate"});
#endif
    }

    void aComparisonSaysWhatItsReaderMustKnow() {
        QFETCH(const QString, options);
        QFETCH(const QStringList, said);
        const QString words = wordsOf(options);
        for (const QString& phrase : said)
            QVERIFY2(QString(words).remove(' ').contains(QString(phrase).remove(' ')),
                     qPrintable(phrase + " in: " + words));
    }

    void aLawIsNotPutDownToOneSeed() {
        for (const QString law :
             {"--view distance --vary n=16,32 --overlay", "--view sweep --measure rounds-needed --vary n=16,32"}) {
            const QString words = wordsOf(law);
            QVERIFY2(words.contains("k = 3") && !words.contains("seed") && !words.contains("6 rounds"),
                     qPrintable(words));
        }
        QVERIFY(wordsOf("--view sweep --vary n=16,32").contains("6 rounds, seed 1"));
        const QString likely = wordsOf("--view sweep --measure likely --vary n=16,32");
        QVERIFY2(likely.contains("6 rounds") && !likely.contains("seed"), qPrintable(likely));
    }

    void anImportIsToldWhatIsCounted() {
        VERIFY_RAN(run("matrix --known aria --which binary -o bits.csv"));
        QVERIFY(wordsOf("--view diffusion --from bits.csv --preset ieee").contains("Counted in single bits"));
        QVERIFY(outputOf("diffusion --from bits.csv").contains("single bits"));
        for (const QString bound : {"lower", "upper"})
            QCOMPARE(rowsOf("table --from bits.csv --columns caveats," + bound).back(),
                     QStringList({"8", "counted in single bits"}));
    }

    void whatDoesNotFitComesWithAWarning() {
        const auto warningOf = [](const QString& options) { return run("figure -o fit.pdf " + options).err; };
        QVERIFY(warningOf("--view step --vary seed=1..4 --aspect 16:9").contains("--aspect auto"));
        QCOMPARE(warningOf("--view row-weights --n 256 --vary rounds=3..6 --preset slide"), "");
        const QString cut = warningOf("--view field --vary seed=1..4 --across 4 --preset ieee");
        QVERIFY2(cut.contains("cut off") && cut.contains("--across"), qPrintable(cut));
        const QString tall = warningOf("--view step --vary seed=1..4 --preset ieee");
        QVERIFY2(tall.contains("mm tall") && tall.contains("--aspect"), qPrintable(tall));
        QVERIFY(!warningOf("--view step --vary seed=1..4 --width 90mm").contains("mm tall"));
        QVERIFY(warningOf("--view forward --k 2 --bare").contains("not orthogonal"));
    }

    void aMeanOverSeedsIsThatOfTheSingleMatrices() {
        constexpr int seeds = 5;
        const QList<QStringList> table = rowsOf("table --n 32 --seed 7 --ensemble 5 --vary rounds=2,3 --columns "
                                                "seed,mean,mean-sd,xors-sd,orthogonal,caveats");
        const QList<QStringList> sweep = sweepRows("--n 32 --seed 7 --ensemble 5 --vary rounds=2,3");
        QCOMPARE(table[0].join(','), "seed,mean,mean-sd,xors-sd,orthogonal,caveats");
        QCOMPARE(sweep[0].join(','), "chart,series,x_name,x,y_name,y,sd,caveats");
        for (const int rounds : {2, 3}) {
            std::vector<double> means;
            for (int seed = 7; seed < 7 + seeds; ++seed) {
                double ones = 0;
                for (const std::vector<int>& row : plainProduct(*tripletFor(32), seededPermutations(32, seed, rounds)))
                    ones += std::reduce(row.begin(), row.end());
                means.push_back(ones / 32);
            }
            const double mean = std::reduce(means.begin(), means.end()) / seeds;
            double squares = 0;
            for (const double one : means)
                squares += (one - mean) * (one - mean);
            const QStringList& row = table[rounds - 1];
            QCOMPARE(row[1].toDouble(), mean);
            QCOMPARE(row[2].toDouble(), std::sqrt(squares / (seeds - 1)));
            QCOMPARE(QStringList({row[0], row[3], row[4], row[5]}), QStringList({"7", "0", "yes", "mean of 5 seeds"}));
            QCOMPARE(sweep[rounds - 1].mid(5, 2), row.mid(1, 2));
        }
        QVERIFY(wordsOf("--view sweep --ensemble 5").contains("1 standard deviation"));
    }

    void aTableSaysWhichMatricesAreOrthogonal() {
        QCOMPARE(outputOf("table --vary k=1..4 --columns k,orthogonal"), "k,orthogonal\n1,yes\n2,no\n3,yes\n4,no\n");
        QCOMPARE(outputOf("table --vary k=2,3 --columns k,caveats"), "k,caveats\n2,not orthogonal\n3,\n");
        QVERIFY(rowsOf("table --vary k=2,3")[1].back() == "not orthogonal");
        const Outcome ofAScript = run("table --vary k=2..4 --columns k");
        QCOMPARE(ofAScript.out, "k\n2\n3\n4\n");
        QVERIFY2(ofAScript.err.contains("\"not orthogonal\": 1, 3"), qPrintable(ofAScript.err));
        QCOMPARE(outputOf("table --vary k=2,4 --columns k --format markdown"),
                 "| k |\n| ---: |\n| 2 |\n| 4 |\n\nNot orthogonal.\n");

        // No rule speaks for an import, so its bits decide.
        writeFile("swap.txt", "0 1\n1 0\n");
        writeFile("shear.txt", "1 1\n0 1\n");
        QCOMPARE(outputOf("table --vary from=swap.txt,shear.txt --columns orthogonal"), "orthogonal\nyes\nno\n");
    }

    void anEstimateIsMarkedInEveryFormat() {
        const QString table = "table --n 2052 --vary rounds=8,12 --columns distance --format ";
        QVERIFY(outputOf(table + "latex").contains("$\\approx0.03") && outputOf(table + "latex").contains("$<0.005$"));
        QVERIFY(outputOf("table --columns likely --format markdown").contains("An estimate is the value to expect"));
        const QJsonArray rows = QJsonDocument::fromJson(outputOf(table + "json")).array();
        QCOMPARE(rows[1]["kinds"]["distance"], "estimated");
        QVERIFY(rows[1]["distance"].toDouble() > 0 && rows[1]["distance"].toDouble() < 0.005);
        const QString markdown = outputOf(table + "markdown");
        QVERIFY2(markdown.contains("≈ 0.03") && markdown.contains("< 0.005"), qPrintable(markdown));
        QCOMPARE(rowsOf("table --n 2052 --rounds 8 --columns distance,caveats").back().back(), "estimated law");
    }

    void elementsAndPolynomialsAreMathematicsInLatex() {
        VERIFY_RAN(run("table --columns a,poly -o t.tex --vary a=α^7,x^2,α⁵,0x3 --vary poly=x⁴+x³+1,z**4+z+1,25"));
        for (const char* formula :
             {R"($\alpha^{7}$)", "$x^{2}$", R"($\alpha^{5}$)", "0x3", "$x^{4}+x^{3}+1$", "$x^{4}+x+1$", " 25 "})
            QVERIFY2(contentsOf("t.tex").contains(formula), contentsOf("t.tex"));
        SKIP_WITHOUT("pdflatex");
        compileTable();
        VERIFY_RAN(run("table --vary k=2..4 --ensemble 2 --math -o t.tex",
                       {"--label", R"($\frac{a}{b^2}\in\mathbb{F}_{2^m}$)", "--label", "[50% & #1_ą \"α≤β\"]",
                        "--label", "Gjøsteen"}));
        compileTable();
        QVERIFY(textOfPdf("paper.pdf").contains("50% & #1") && textOfPdf("paper.pdf").contains("Mean of 2 seeds"));
        const QByteArray ofB = outputOf("table --columns b --format latex --vary b=α^3,x^2+1");
        QVERIFY2(ofB.contains(R"($\alpha^{3}$)") && ofB.contains("^{2}+1$"), ofB);
    }

    void aNameThatLatexCannotSetIsRefusedWithAdvice() {
        VERIFY_RAN(run("matrix --which binary -o 行列.csv"));
        const Outcome outcome = run("table --vary from=行列.csv -o refused.tex");
        QVERIFY2(outcome.exit == 2 && outcome.err.contains("--label") && !QFileInfo::exists("refused.tex"),
                 qPrintable(outcome.err));
        VERIFY_RAN(run("table --vary from=行列.csv --label mine -o t.tex"));
        SKIP_WITHOUT("pdflatex");
        compileTable();
    }

    void aNameIsNoFormulaInASpreadsheet() {
        for (const QString name : {"=1+1.csv", "@a.csv", "+b.csv"})
            VERIFY_RAN(run("matrix --which binary -o " + name));
        const QString files = " --vary from==1+1.csv,@a.csv,+b.csv";
        QCOMPARE(outputOf("table --columns from" + files), "from\n'=1+1.csv\n'@a.csv\n'+b.csv\n");
        QVERIFY(outputOf("table --columns from --format json" + files).contains(R"("from":"=1+1.csv")"));
        for (const QString view : {"sweep", "row-weights"}) {
            VERIFY_RAN(run("figure -o chart.csv --view " + view + files));
            QVERIFY(contentsOf("chart.csv").contains("'=1+1.csv"));
            QVERIFY(!QString(contentsOf("chart.csv")).contains(QRegularExpression("(^|[,\n])\"?[=+@]")));
        }
        QCOMPARE(outputOf("table --vary seed=1,2 --columns seed --label=-1+A1 --label=-1"),
                 "label,seed\n'-1+A1,1\n-1,2\n");
    }

    void aSweepOverNamesKeepsItsColumnsAndAddsThem() {
        const QList<QStringList> rows = sweepRows("--measure n --vary known=aria,golay");
        QCOMPARE(rows[0].join(','), "chart,series,x_name,x,y_name,y,x_text");
        QCOMPARE(rows[2].mid(3), QStringList({"1", "\"n\"", "12", "\"Golay\""}));
        QCOMPARE(sweepRows("--vary rounds=1,2")[0].join(','), "chart,series,x_name,x,y_name,y");
        QCOMPARE(sweepRows("--vary n=16,18")[2].back(), "5");
    }

    void theNewOptionsAreKeptAndCopied() {
        const QString sweep =
            "--view sweep --measure mean,deviation --ensemble 3 --y-scale log --vary rounds=2..4 --vary n=16,32 "
            "--label small --label large";
        VERIFY_RAN(run("figure --dpi 80 -o one.png -o one.tex -o one.eps -o one.svg " + sweep));
        SKIP_WITHOUT("pdflatex");
        VERIFY_RAN(pdflatex("one.tex"));
        VERIFY_RAN(run("figure --from one.svg -o two.png"));
        QCOMPARE(contentsOf("two.png"), contentsOf("one.png"));
        const QString words = wordsOf("--from one.png");
        QVERIFY2(words.contains("small") && words.contains("deviation of row weights") && !words.contains("n = 16"),
                 qPrintable(words));
        for (const QString options :
             {"--view sweep --ensemble 2", "--view sweep --measure n,k", "--view weights --y-scale log",
              "--vary seed=1,2 --view weights --x-scale log", "--vary seed=1,2 --label a --label b"})
            QCOMPARE(run("save -o - " + options).json()["version"], 4);
        QCOMPARE(run("save -o - --view sweep --measure upper --vary seed=1,2").json()["version"], 3);

        const Contents kept = readContents(contentsOf("one.png"));
        QCOMPARE(parseDocument(outputOf("save -o -", figureOptionsFor(kept))), kept);
    }

    void aSweepOfVersionThreeStaysWithoutItsMean() {
        const Contents contents = readContents(contentsOf(sourcePath("tests/fixtures/v3-sweep.qbqo")));
        QCOMPARE(contents.look.place, Place({.view = View::Sweep, .measures = {"density"}}));
        const Contents newer = readContents(contentsOf(sourcePath("tests/fixtures/v4-sweep.qbqo")));
        QCOMPARE(newer.look.place, Place({.view = View::Sweep,
                                          .ensemble = 20,
                                          .measures = {"mean", "deviation"},
                                          .xScale = Scale::Linear,
                                          .yScale = Scale::Log}));
        QCOMPARE(newer.comparison.labels, QStringList({"small", "large"}));
    }

    void aLabelIsNotTakenForTheProgramsOwnWord() {
        const QString words = wordsOf("--view weights --vary seed=1,2 --overlay --label observed --label other");
        QCOMPARE(words.count("observed"), 1);
    }

    void whatCannotBeMeantIsRefused() {
        for (const auto& [words, cause] :
             {std::pair{"figure --vary seed=1..3 --label a", "need 3 names"},
              {"figure --vary seed=1,2 --label a --label b --label c", "need 2 names"},
              {"figure --label a", "--vary"},
              {"figure --view sweep --vary rounds=1..3 --vary n=8,16 --label a", "2 lines"},
              {"figure --vary seed=1,2 --math --label $\\moon$ --label b", "moon"},
              {"figure --view sweep --measure mean,moon", "moon"},
              {"figure --view forward --y-scale log", "does not apply"},
              {"figure --view sweep --ensemble 5 --vary known=aria,golay", "from a seed"},
              {"table --columns mean-sd", "--ensemble"},
              {"table --vary seed=1..9000 --ensemble 9000", "limit"}}) {
            const Outcome outcome = run(QString(words) + " -o refused.pdf");
            QVERIFY2(outcome.exit == 2 && outcome.err.contains(cause), qPrintable(words + (": " + outcome.err)));
        }
    }

    void thePapersNotationIsSetInEveryFormat() {
        const QString formula =
            R"($c = \frac{a}{a^2+b^2} \in \mathbb{F}_{2^m}$, $\bigoplus_{\ell \in \mathcal{C}} \overline{x}$, $\Pr[\sqrt{n}]$)";
        VERIFY_RAN(run("figure --view row-weights --math -o m.pdf -o m.svg -o m.eps -o t.tex",
                       {"--caption", formula, "--y-label", formula}));
        QVERIFY(!textOfPdf("m.pdf").contains('\\') && textOfPdf("m.pdf").contains("Pr["));
        QVERIFY(contentsOf("m.svg").contains("𝔽") && contentsOf("m.svg").contains("font-family:'qbqo mathematics'"));
        SKIP_WITHOUT("gs", "pdflatex");
        VERIFY_RAN(runProgram("gs", {"-q", "-sDEVICE=nullpage", "-o", "/dev/null", "m.eps"}));
        VERIFY_RAN(pdflatex("t.tex"));
        QVERIFY(runProgram("pdffonts", {"t.pdf"}).out.contains("MSBM10"));

        VERIFY_RAN(run("figure --view row-weights --math -o m.svg", {"--caption", R"($\frac{171}{939}$)"}));
        const auto depthOf = [svg = QString(contentsOf("m.svg"))](const QString& digits) {
            return QRegularExpression(" y=\"([\\d.]+)\"[^>]*>" + digits + '<').match(svg).captured(1).toDouble();
        };
        QVERIFY(depthOf("171") > 0 && depthOf("171") < depthOf("939"));
    }
};

QBQO_SUITE(ConclusionsTest)
#include "conclusions_test.moc"
