#include "tests/support/process.h"
#include "ui/document/command_line.h"
#include "ui/formats/figure_file.h"
#include "ui/formats/metadata.h"
#include "ui/scene/paint.h"

#include <set>

using namespace qbqo;
using namespace qbqo::test;

class CompareCommandTest : public QObject {
    Q_OBJECT

    static QString wordsOf(const QString& figure) {
        const Outcome outcome = run("figure " + figure + " -o words.pdf");
        return outcome.exit == 0 ? textOfPdf("words.pdf").simplified() : outcome.err;
    }

    template <class Kind>
    static std::vector<Kind> itemsIn(const Contents& contents) {
        std::vector<Kind> found;
        const Figure figure = prepareFigure(contents, formatWithExtension("pdf"));
        for (const Item& item : figure.pages.front().items) {
            if (const auto* one = std::get_if<Kind>(&item))
                found.push_back(*one);
        }
        return found;
    }

    Scratch scratch_;

private slots:
    void initTestCase() { SKIP_WITHOUT("pdftotext"); }

    void panelsAreEqualAlignedAndTheRightMatrices() {
        const Comparison grid{.variations = {{"n", "8,32"}, {"rounds", "1..3"}}};
        const std::vector<Cells> panels = itemsIn<Cells>({{}, Look().showing({.view = View::Binary}), {}, grid});
        QCOMPARE(panels.size(), 6U);
        for (int index = 0; index < 6; ++index) {
            const int n = index < 3 ? 8 : 32;
            QCOMPARE(gridOf(*panels[index].picture->bits()),
                     plainProduct(*tripletFor(n), seededPermutations(n, 1, index % 3 + 1)));
            QCOMPARE(panels[index].rect.size(), panels.front().rect.size());
            QCOMPARE(panels[index].rect.left(), panels[index % 3].rect.left());
            QCOMPARE(panels[index].rect.top(), panels[index / 3 * 3].rect.top());
        }
    }

    void chartsShareTheirAxesAndAnOverlayIsToldApartInGrey() {
        Contents contents{recipeWith({.n = "256"}),
                          Look().showing({.view = View::RowWeights}),
                          {},
                          {.variations = {{"rounds", "3..6"}}}};
        const std::vector<Plot> plots = itemsIn<Plot>(contents);
        QCOMPARE(plots.size(), 4U);
        for (const Plot& plot : plots)
            QVERIFY(plot.chart.x == plots.front().chart.x && plot.chart.y == plots.front().chart.y &&
                    plot.rect.size() == plots.front().rect.size());
        contents.comparison.isOverlaid = true;
        const std::vector<Plot> overlay = itemsIn<Plot>(contents);
        QCOMPARE(overlay.size(), 1U);
        std::set<Marker> markers;
        for (const Series& series : overlay.front().chart.series) {
            if (series.variant > 0)
                markers.insert(series.marker());
        }
        QCOMPARE(markers.size(), 4U);

        for (const Plot& plot : plots) { // The shared axes cut no bar off.
            double rows = 0;
            for (const QPointF& bar : plot.chart.series.front().points)
                rows += bar.y();
            QCOMPARE(rows, 256);
        }
    }

    void whatIsCommonIsSaidOnce() {
        const QString words = wordsOf("--view forward --vary rounds=2,3,4");
        QVERIFY2(words.contains("(a) 2 rounds") && words.contains("(c) 4 rounds"), qPrintable(words));
        QCOMPARE(words.count("seed 1"), 1);
        QCOMPARE(words.count("= 13"), 1);
        QVERIFY(wordsOf("--view forward --vary known=aria,prince --flip 3,5").contains("(b) from PRINCE"));
        QVERIFY(wordsOf("--view forward --vary n=16").contains("(a) n = 16"));
        for (const QString fact : {"n = 16", "k = 3", "rot = 4", "modulo"})
            QVERIFY2(words.count(fact) == 1, qPrintable(fact + " in: " + words));
    }

    void aRegionOfSeveralSizesComesWithAWarning() {
        const QString zoomed = "figure --view binary --region 0,0,8 -o zoomed.pdf --vary ";
        QVERIFY(run(zoomed + "n=16,64").err.contains("not the same share"));
        QVERIFY(run(zoomed + "seed=1,2").err.isEmpty());
        QCOMPARE(run("figure --view binary -o whole.pdf --vary n=16,64").err, "");
    }

    void everyViewTakesAVariation() {
        for (const ViewKind& kind : viewTable()) {
            if (kind.id == View::Needed || kind.shots) // Both take long. The survey is the same for every seed.
                continue;
            const Contents contents{recipeWith({.n = "8", .rounds = "2"}),
                                    Look().showing({.view = kind.id}),
                                    {},
                                    {.variations = {{"seed", "1,2"}}}};
            const Figure figure = prepareFigure(contents, formatWithExtension("pdf"));
            QCOMPARE(figure.pages.size(), kind.isPaged ? 2U : 1U);
            QVERIFY2(figure.pages.front().description.summary().contains(kind.id == View::Sweep ? "against seed"
                                                                                                : "(b) seed 2"),
                     qPrintable(kind.name));
        }

        // With the names fixed, only the second member's picture can tell two comparisons apart.
        const auto pictureOf = [](View view, const QString& seeds) {
            Look look = Look().showing({.view = view});
            look.parts.recipe = look.parts.notes = false;
            const Comparison named{.variations = {{"seed", seeds}}, .labels = {"one", "two"}};
            const Contents contents{recipeWith({.n = "8", .rounds = "2"}), look, {}, named};
            return imageOf(prepareFigure(contents, formatWithExtension("pdf")).pages.back(), 300, Qt::white);
        };
        for (const View view : {View::Pair, View::Step, View::Entry, View::Errors, View::Weights, View::Trail})
            QVERIFY2(pictureOf(view, "1,3") != pictureOf(view, "1,1"), qPrintable(viewKind(view).name));
    }

    void aFigureReopensWithTheFilesThatItCompared() {
        VERIFY_RAN(run("save --example -o a.qbqo"));
        VERIFY_RAN(run("matrix --n 12 --which binary -o b.csv"));
        VERIFY_RAN(
            run("figure --view row-weights --vary from=a.qbqo,b.csv --dpi 100 -o f.png -o f.pdf -o f.svg -o f.eps -o "
                "f.tiff -o f.gif -o f.tex -o f.csv"));
        QVERIFY(QFile::remove("a.qbqo") && QFile::remove("b.csv"));
        for (const QString name : {"f.png", "f.pdf", "f.svg", "f.eps", "f.tiff"}) {
            VERIFY_RAN(run("figure -o again.png --from " + name));
            QCOMPARE(contentsOf("again.png"), contentsOf("f.png"));
        }
        QVERIFY(contentsOf("f.csv").contains("a.qbqo") && contentsOf("f.csv").contains("b.csv"));
    }

    void aCopiedCommandDrawsTheSameComparison() {
        const Look look{.place = {.view = View::Binary}, .titles = {"it's $x$", "two"}, .setsMathematics = true};
        for (const Comparison& comparison :
             {Comparison{.kept = recipeWith({.seed = "5", .uniform = true}), .marksDifferences = true},
              Comparison{.variations = {{"n", "8..12"}, {"poly", "x^4+x+1"}}}}) {
            const Contents contents{recipeWith({.rounds = "3"}), look, {}, comparison};
            VERIFY_RAN(runShell(commandLineFor(contents).replace(0, 4, "\"$0\"")));
            QCOMPARE(readContents(contentsOf("figure.pdf")), contents);
        }
        const Comparison named{.variations = {{"seed", "1,2"}}, .isOverlaid = true, .labels = {"mine", "the other"}};
        const Contents charts{{}, Look().showing({.view = View::RowWeights}), {}, named};
        VERIFY_RAN(runShell(commandLineFor(charts).replace(0, 4, "\"$0\"")));
        QCOMPARE(readContents(contentsOf("figure.pdf")), charts);
    }

    void aTableAgreesWithTheOtherCommands() {
        const QJsonArray rows =
            QJsonDocument::fromJson(
                outputOf(
                    "table --vary n=16,32 --vary uniform=no,yes --columns n,k,mean,lower,upper,xors --format json"))
                .array();
        QCOMPARE(rows.size(), 4);
        for (int index = 0; index < 4; ++index) {
            const QString recipe =
                QString(index < 2 ? " --json --n 16" : " --json --n 32") + (index % 2 == 1 ? " --uniform" : "");
            const QJsonObject info = run("info" + recipe).json();
            double ones = 0;
            for (const auto& weight : info["row_weights"].toArray())
                ones += weight.toInt();
            QCOMPARE(rows[index]["mean"].toDouble(), ones / info["n"].toInt());
            QCOMPARE(rows[index]["k"], info["k"]);
            QCOMPARE(rows[index]["xors"], info["xors"]);
            const QJsonObject diffusion = run("diffusion" + recipe).json();
            QCOMPARE(rows[index]["lower"], diffusion["lower"]);
            QCOMPARE(rows[index]["upper"], diffusion["upper"]);
        }
        QCOMPARE(outputOf("table --vary uniform=no,yes --columns n,k"), "n,k\n16,3\n16,\n");
    }

    void thePapersTableAndRectanglesCompile() {
        const QByteArrayList lines = outputOf("table --vary n=8..256 --columns n,k,rot").trimmed().split('\n');
        QCOMPARE(lines.size(), 97);
        QCOMPARE(lines[4], "18,5,3");
        QCOMPARE(outputOf("matrix --example --which rectangle --after 1"),
                 "6,5,4,3,1,7,0,2\n4,3,1,7,0,2,6,5\n1,7,0,2,6,5,4,3\n");
        QCOMPARE(outputOf("matrix --example --which incidence --after 1"),
                 outputOf("matrix --example --which binary --after 1"));
        VERIFY_RAN(run("table --vary n=8..256 --columns n,k,rot --across 4 -o table.tex"));
        VERIFY_RAN(run("matrix --example --which rectangle --after 2 -o rectangle.tex"));
        writeFile(
            "paper.tex",
            R"(\documentclass{article}\usepackage{booktabs}\begin{document}\input{table}\[\input{rectangle}\]\end{document})");
        SKIP_WITHOUT("pdflatex");
        VERIFY_RAN(pdflatex("paper.tex"));
        QVERIFY(textOfPdf("paper.pdf").contains("256"));
    }

    void anAuthorsWordsReplaceOurs() {
        const QString usual = wordsOf("--view row-weights");
        QVERIFY(usual.contains("Every weight") && usual.contains("standard deviation"));
        const QString published =
            wordsOf("--view row-weights --preset lncs --no-recipe --title Mine --x-label Ones --x-range 0..40");
        QVERIFY2(!published.contains("Every weight") && !published.contains("seed") && published.contains("exact law"),
                 qPrintable(published));
        QVERIFY(published.contains("Mine") && published.contains("Ones") && published.contains("40") &&
                !published.contains("Row weights"));
        QVERIFY(wordsOf("--view row-weights --preset ieee --notes").contains("Every weight"));
        QVERIFY(wordsOf(R"(--view forward --title $\alpha$)").contains(R"($\alpha$)"));
        QVERIFY(wordsOf(R"(--view forward --title $\alpha$ --math)").contains("α"));
        const QString relabelled = wordsOf("--view sweep --x-label Across --y-label Upright");
        QVERIFY2(relabelled.contains("Across") && relabelled.contains("Upright") &&
                     !relabelled.contains("mean row weight"),
                 qPrintable(relabelled));
    }

    void whatCannotBeUsedIsNamedAndNothingIsWritten() {
        for (const auto& [words, cause] : {std::pair{"figure --vary n=32768,14", "n = 14"},
                                           {"figure --vary seed=1..37", "36 panels"},
                                           {"table --vary seed=1..10001", "10000"},
                                           {"figure --vary colour=red", "colour"},
                                           {"figure --vary rounds=6..3", "backwards"},
                                           {"figure --vary rounds=3,,4", "missing"},
                                           {"figure --vary seed=1,2 --overlay", "has none"},
                                           {"figure --vary seed=1,2 --bare", "bare"},
                                           {"figure --vary from=missing.csv", "missing.csv"},
                                           {"figure --vary seed=1,2 --vary seed=3", "twice"},
                                           {"table --columns mean,moon", "moon"},
                                           {"figure --view forward --title a --title b", "2 titles"},
                                           {"figure --keep --moon", "moon"}}) {
            const Outcome outcome = run(QString(words) + " -o refused.pdf");
            QCOMPARE(outcome.exit, 2);
            QVERIFY2(outcome.err.contains(cause) && !QFileInfo::exists("refused.pdf"), qPrintable(outcome.err));
        }
    }

    void everyCommandTakesAPlainMatrix() {
        writeFile("own.txt", "1 1 0 0\n0 1 1 0\n0 0 1 1\n0 0 0 1\n");
        QCOMPARE(outputOf("matrix --from own.txt --which binary-inverse"), "1,1,1,1\n0,1,1,1\n0,0,1,1\n0,0,0,1\n");
        const QJsonObject info = QJsonDocument::fromJson(outputOf("info --json --from own.txt")).object();
        QVERIFY(info["rank"] == 4 && info["involution"] == false && info["xors"].isNull() && info["direct_xors"] == 3);
        QCOMPARE(run("diffusion --json --from own.txt").json().value("transposed")["upper"].toInt(), 2);
        const QString words = wordsOf("--from own.txt");
        QVERIFY2(words.contains("over GF(2)") && !words.contains("failed") && !words.contains("13"), qPrintable(words));
        const Outcome rounds = run("rounds --json --from own.txt");
        QVERIFY(rounds.exit == 1 && rounds.json()["impossible"] == true && rounds.json()["found"] == false);

        writeFile("singular.txt", "1 1 0\n0 1 1\n1 0 1\n");
        QVERIFY(wordsOf("--from singular.txt").contains("rank 2 of 3: rows 0, 1, 2 add up to zero"));
        QVERIFY(run("matrix --from singular.txt --which binary-inverse").err.contains("rank 2 of 3"));

        VERIFY_RAN(run("save --from own.txt -o own.qbqo"));
        QCOMPARE(outputOf("table --from own.qbqo --columns n,k,mean,distance,upper"),
                 "n,k,mean,distance,upper\n4,,1.75,,2\n");
        VERIFY_RAN(run("weights --counts --from own.txt"));
    }

    void foundRoundsMakeADocumentOfTheSameMatrix() {
        VERIFY_RAN(run("matrix --n 64 --rounds 4 --seed 9 --which binary -o bits.csv"));
        const QJsonObject found = run("rounds --from bits.csv --json --seconds 300 -o found.qbqo").json();
        QVERIFY(found["found"] == true && found["k"] == 3 && found["rot"] == 16 && found["columns"].isNull());
        QCOMPARE(plainProduct(*tripletFor(64), gridOf(found["permutations"])),
                 gridOf(buildMatrix({.n = 64, .seed = 9, .rounds = 4})));
        QCOMPARE(outputOf("matrix --from found.qbqo --which binary"), contentsOf("bits.csv"));
        const Outcome late = run("rounds --n 128 --rounds 20 --seconds 0.1 --json -o none.qbqo");
        QVERIFY(late.exit == 1 && late.json()["impossible"] == false && !QFileInfo::exists("none.qbqo"));
        QCOMPARE(parseDocument(contentsOf("found.qbqo")).recipe.blueprint.ownRows, gridOf(found["permutations"]));
    }
};

QBQO_SUITE(CompareCommandTest)
#include "compare_command_test.moc"
