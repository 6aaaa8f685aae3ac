#include "tests/support/process.h"
#include "ui/formats/metadata.h"

#include <QImage>

using namespace qbqo;
using namespace qbqo::test;

/// What publishers ask, and files so large that other programs choke on them.
class PublishingTest : public QObject {
    Q_OBJECT

    static void verifyOpensAsSvg(const QString& file) {
        VERIFY_RAN(runProgram("xmllint", {"--noout", file}));
        VERIFY_RAN(runProgram("rsvg-convert", {"-w", "300", file, "-o", "out.png"}));
    }

    Scratch scratch_;

private slots:
    void aLongRecipeOpensEverywhereAndComesBack() {
        QByteArray rows;
        for (const FirstRow& row : seededPermutations(8192, 1, 64))
            rows += QByteArray::fromStdString(joined(row, " ")) + '\n';
        writeFile("rows.txt", rows);
        const Recipe permuted = recipeWith({.ownRows = seededPermutations(8192, 1, 64)});
        const Recipe imported =
            recipeWith({.imported = std::make_shared<BitMatrix>(buildMatrix({.n = 3000, .rounds = 1}))});
        writeFile("imported.qbqo", documentBytes({imported}));
        SKIP_WITHOUT("pdflatex", "xmllint", "rsvg-convert", "gs", "python:PIL");
        for (const auto& [options, recipe] :
             {std::pair{"--permutations rows.txt", permuted}, {"--from imported.qbqo", imported}}) {
            for (const QString file : {"long.pdf", "long.svg", "long.png", "long.eps", "long.tiff"}) {
                VERIFY_RAN(run(QString("figure %1 --view binary --dpi 72 -o %2").arg(options, file)));
                QVERIFY2(readContents(contentsOf(file)).recipe == recipe, qPrintable(file));
            }
            writeFile(
                "paper.tex",
                R"(\documentclass{article}\usepackage{graphicx}\begin{document}\includegraphics{long.pdf}\includegraphics{long.png}\end{document})");
            VERIFY_RAN(pdflatex("paper.tex"));
            verifyOpensAsSvg("long.svg");
            VERIFY_RAN(runProgram("gs", {"-q", "-dSAFER", "-sDEVICE=nullpage", "-o", "-", "long.eps"}));
            VERIFY_RAN(runProgram(
                python(), {"-c", "from PIL import Image\nfor f in 'long.png', 'long.tiff': Image.open(f).load()"}));
        }
    }

    void aLargeSvgOpens_data() {
        QTest::addColumn<QString>("options");
        for (const char* options : {"--n 32768 --rounds 10 --view forward", "--n 512 --rounds 30 --view rounds"})
            QTest::newRow(options) << options;
    }

    void aLargeSvgOpens() {
        QFETCH(QString, options);
        VERIFY_RAN(run("figure -o large.svg " + options));
        SKIP_WITHOUT("xmllint", "rsvg-convert");
        verifyOpensAsSvg("large.svg");
    }

    void theIeeePresetsFitTheirClass() {
        for (const QString extension : {"pdf", "tex"}) {
            VERIFY_RAN(run("figure --preset ieee -o one." + extension));
            VERIFY_RAN(run("figure --preset ieee-wide --view weights -o two." + extension));
        }
        writeFile("paper.tex",
                  R"(\documentclass[conference]{IEEEtran}\usepackage{graphicx,pgfplots}\begin{document}Text.
            \begin{figure}\includegraphics{one.pdf}\end{figure}\begin{figure}\input{one}\end{figure}
            \begin{figure*}\includegraphics{two.pdf}\end{figure*}\begin{figure*}\input{two}\end{figure*}\end{document})");
        SKIP_WITHOUT("pdflatex", "pdftotext");
        VERIFY_RAN(pdflatex("paper.tex"));
        QVERIFY(!contentsOf("paper.log").contains("Overfull"));
        QVERIFY(textOfPdf("paper.pdf").count("Row weights") == 2);
    }

    void presetsSetTheSizeAndFontAndYieldToOptions() {
        VERIFY_RAN(run("figure --preset slide --view step -o slide.png"));
        QCOMPARE(QImage("slide.png").size(), QSize(1920, 1080));
        SKIP_WITHOUT("pdffonts", "font:Liberation");
        for (const auto& [options, font] : {std::pair{"--preset plos", "LiberationSans"},
                                            {"--font serif --preset plos", "LiberationSerif"},
                                            {"--font \"dejavu serif\"", "DejaVuSerif"}}) {
            VERIFY_RAN(run(QString("figure %1 -o font.pdf").arg(options)));
            QVERIFY2(runProgram("pdffonts", {"font.pdf"}).out.contains(font), options);
        }
    }

    void warnsOfSmallTextAndOfOneGrey() {
        for (const auto& [options, warning] :
             {std::pair{"--font-size 6", "--font-size"}, {"--palette red,green,blue,yellow", "same grey"}}) {
            const Outcome outcome = run(QString("figure %1 -o warned.pdf").arg(options));
            QVERIFY2(outcome.exit == 0 && outcome.err.contains(warning), qPrintable(outcome.err));
        }
    }

    void saysWhyPowersAreShownAsIntegers() {
        for (const auto& [options, cause] : {std::pair{"--poly 0x11B", "primitive polynomial"}, {"--m 17", "65,536"}}) {
            const Outcome outcome = run(QString("figure %1 --notation power -o powers.pdf").arg(options));
            QVERIFY2(outcome.exit == 0 && outcome.err.contains(cause), qPrintable(outcome.err));
        }
        QVERIFY(!run("figure --notation power -o powers.pdf").err.contains("as integers"));
    }

    void aForeignPictureIsNotReadAsAMatrix() {
        QImage picture(8, 8, QImage::Format_RGB32);
        picture.fill(Qt::white);
        QVERIFY(picture.save("foreign.png"));
        const Outcome outcome = run("check foreign.png");
        QVERIFY2(outcome.exit == 2 && outcome.err.contains("Pictures of matrices are not read"),
                 qPrintable(outcome.err));
    }

    void aGreyFigureHasNoHue() {
        for (const QString view : {"weights", "convergence", "needed", "step", "errors", "sizes"}) {
            VERIFY_RAN(run("figure --palette gray --dpi 100 -o grey.png --view " + view));
            QVERIFY2(QImage("grey.png").convertToFormat(QImage::Format_RGB32).allGray(), qPrintable(view));
        }
    }

    void aRegionIsTrueCellsInVectorsAtAnySize() {
        const BitMatrix whole = buildMatrix({.n = 8192, .rounds = 9});
        const BitMatrix earlier = buildMatrix({.n = 8192, .rounds = 8});
        SKIP_WITHOUT("pdftotext", "pdflatex");
        for (const QString view : {"binary", "inverse", "round --after 8"}) {
            VERIFY_RAN(run("figure --n 8192 --rounds 9 --region 5000,7000,600 --bare --width 600pt --palette "
                           "black,red,white,black -o region.pdf --view " +
                           view));
            QCOMPARE(runProgram("pdfimages", {"-list", "region.pdf"}).out.count('\n'), 2);
            VERIFY_RAN(runProgram("pdftocairo", {"-r", "216", "-png", "-singlefile", "region.pdf", "region"}));
            const QImage image("region.png");
            for (int cell = 0; cell < 600 * 600; ++cell) {
                const auto [row, column] = std::div(cell, 600);
                const QPoint middle = QPoint(3 * column + 1, 3 * row + 1);
                const bool drawn = qGray(image.pixel(view == "inverse" ? middle.transposed() : middle)) < 128;
                QVERIFY2(drawn == (view.startsWith("round") ? earlier : whole).at(5000 + row, 7000 + column),
                         qPrintable(view));
            }
        }
        VERIFY_RAN(run("figure --n 8192 --region 5000,7000,8 -o region.tex"));
        VERIFY_RAN(pdflatex("region.tex"));
        QCOMPARE(textOfPdf("region.pdf").count("7004"), 2);
    }
};

QBQO_SUITE(PublishingTest)
#include "publishing_test.moc"
