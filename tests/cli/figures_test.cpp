#include "gif_reader.h"
#include "tests/support/process.h"
#include "ui/document/look_options.h"
#include "ui/formats/format.h"
#include "ui/formats/metadata.h"

#include <QXmlStreamReader>

using namespace qbqo;
using namespace qbqo::test;

namespace {

constexpr auto awkwardCaption = "50% <b> & $x_1$ #2 é";

// A cell is −1 unless all its pixels have one of the two colours, so a seam or a blur shows. Viewers antialias,
// so with `edges` a pixel is excused when it touches a cell that has the other value there.
Grid cellsOf(const QImage& image, int n, const QColor& zero, const QColor& one, const Grid* edges = nullptr) {
    const int side = image.width() / n;
    const int last = n * side - 1;
    const auto isExcused = [&](int x, int y) {
        const auto at = [&](int dx, int dy) {
            return (*edges)[std::clamp(y + dy, 0, last) / side][std::clamp(x + dx, 0, last) / side];
        };
        return x == last || y == last || (at(-1, -1) + at(1, -1) + at(-1, 1) + at(1, 1)) % 4 != 0;
    };
    constexpr int unseen = -2;
    Grid grid(n, std::vector<int>(n, unseen));
    for (int y = 0; y <= last && image.height() > last; ++y) {
        for (int x = 0; x <= last; ++x) {
            const QRgb pixel = image.pixel(x, y);
            const auto isNear = [&](const QColor& colour) {
                return std::abs(qRed(pixel) - colour.red()) + std::abs(qGreen(pixel) - colour.green()) +
                           std::abs(qBlue(pixel) - colour.blue()) <=
                       (edges != nullptr ? 3 : 0);
            };
            const int value = isNear(zero) ? 0 : isNear(one) ? 1 : -1;
            int& cell = grid[y / side][x / side];
            if (edges == nullptr || !isExcused(x, y))
                cell = cell == unseen || cell == value ? value : -1;
        }
    }
    return grid;
}

} // namespace

class FiguresTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void everyFormatReadsBackCellByCell_data() {
        QTest::addColumn<int>("n");
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("viewer");
        for (const int n : {16, 256, 1024}) {
            QTest::addRow("png %d", n) << n << "out.png"
                                       << "";
            QTest::addRow("pdftoppm %d", n) << n << "f.pdf"
                                            << "pdftoppm -r %1 -png -singlefile f.pdf out";
            QTest::addRow("pdftocairo %d", n) << n << "f.pdf"
                                              << "pdftocairo -r %1 -png -singlefile f.pdf out";
            QTest::addRow("svg %d", n) << n << "f.svg"
                                       << "rsvg-convert -d %1 -p %1 f.svg -o out.png";
            QTest::addRow("eps %d", n) << n << "f.eps"
                                       << "gs -q -dSAFER -dEPSCrop -r%1 -sDEVICE=png16m -o out.png f.eps";
            QTest::addRow("tiff %d", n) << n << "f.tif"
                                        << "";
            if (n <= 256)
                QTest::addRow("tikz %d", n) << n << "f.tex"
                                            << "pdftocairo -r %1 -png -singlefile f.pdf out";
        }
    }

    void everyFormatReadsBackCellByCell() {
        QFETCH(int, n);
        QFETCH(QString, file);
        QFETCH(QString, viewer);
        if (file.endsWith("tex"))
            SKIP_WITHOUT("pdflatex");
        if (file.endsWith("tif"))
            SKIP_WITHOUT("python:PIL");
        if (!viewer.isEmpty())
            SKIP_WITHOUT(viewer.section(' ', 0, 0));
        QFile::remove("out.png");
        const int dpi = n <= 256 ? 144 : 576;
        VERIFY_RAN(run(QString("figure --n %1 --rounds 8 --view inverse --bare --width 512pt --dpi %2 -o %3")
                           .arg(n)
                           .arg(dpi)
                           .arg(file)));
        if (file.endsWith("tex"))
            VERIFY_RAN(pdflatex(file));
        if (file.endsWith("tif"))
            VERIFY_RAN(
                runProgram(python(), {"-c", "from PIL import Image\nf = Image.open('f.tif')\nf.save('out.png')\nassert "
                                            "(f.mode, f.info['compression'], f.info['dpi']) == ('RGB', 'tiff_lzw', (" +
                                                QString("%1, %1))").arg(dpi)}));
        if (!viewer.isEmpty())
            VERIFY_RAN(runProgram(viewer.section(' ', 0, 0), viewer.arg(dpi).split(' ').mid(1)));
        const QImage image("out.png");
        QVERIFY(std::abs(image.width() - 512 * dpi / 72) <= (viewer.isEmpty() ? 0 : 1));
        const Grid expected = transposed(gridOf(buildMatrix({.n = n, .rounds = 8})));
        QCOMPARE(cellsOf(image, n, Look().palette[2], Look().palette[3], viewer.isEmpty() ? nullptr : &expected),
                 expected);
        if (n == 256 && !file.endsWith("tif"))
            QVERIFY(QFileInfo(file).size() <= (file.endsWith("pdf") ? 300'000 : 400'000));
    }

    void aPngHasItsResolutionAndEvenCells() {
        VERIFY_RAN(run("figure --n 100 --view forward --width 88.9mm --dpi 300 --no-grid --no-legend --palette "
                       "#ff0000,#00ff00,blue,white -o f.png"));
        const QImage image("f.png");
        QCOMPARE(image.width(), 1050);
        QCOMPARE(qRound(image.dotsPerMeterX() * 0.0254), 300);
        QRect cells;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) {
                if (image.pixel(x, y) == 0xffff0000 || image.pixel(x, y) == 0xff00ff00)
                    cells |= QRect(x, y, 1, 1);
            }
        }
        QCOMPARE(cells.size(), QSize(1000, 1000));
        QCOMPARE(cellsOf(image.copy(cells), 100, Qt::red, Qt::green), gridOf(buildMatrix({.n = 100})));
    }

    void theGifAndTheSlidesHaveEveryRound() {
        VERIFY_RAN(run("figure --n 32 --bare --width 128px -o f.gif"));
        int round = 0;
        readGif("f.gif", [&](const QImage& frame, int) {
            QCOMPARE(cellsOf(frame, 32, Qt::white, Qt::black), gridOf(buildMatrix({.n = 32, .rounds = ++round})));
        });
        QCOMPARE(round, 6);
        VERIFY_RAN(run("figure --example --view slides -o f.pdf"));
        SKIP_WITHOUT("pdftotext");
        const QStringList pages = textOfPdf("f.pdf").split('\f', Qt::SkipEmptyParts);
        QVERIFY(pages.size() == 3 && pages[2].contains("Round 3 of 3"));
    }

    void everyViewExportsInEveryFormat_data() {
        QTest::addColumn<QString>("view");
        for (const ViewKind& view : viewTable()) {
            if (!view.shots) // Films have tests of their own.
                QTest::newRow(qPrintable(view.name)) << view.name;
        }
    }

    void everyViewExportsInEveryFormat() {
        QFETCH(QString, view);
        Contents expected{recipeWith({.n = "13", .anySize = true}), {.width = {84, "mm"}, .caption = awkwardCaption}};
        setOption(expected.look, "view", view);
        const ViewKind& kind = viewKind(expected.look.place.view);
        for (const FigureFormat& format : formatTable()) {
            const QString file = (format.title == "TikZ" ? "t." : "f.") + format.extensions.front();
            const Outcome outcome =
                run("figure --n 13 --any-size --width 84mm -o " + file, {"--view", view, "--caption", awkwardCaption});
            QVERIFY2(outcome.exit == (mismatchOf(format, kind).isEmpty() ? 0 : 2), qPrintable(file + outcome.err));
            if (outcome.exit != 0)
                continue;
            QCOMPARE(outcome.err, QString());
            QVERIFY(format.recognizes ? format.recognizes(contentsOf(file)) : contentsOf(file).count('\n') > 4);
            if (format.metadataIn)
                QCOMPARE(readContents(contentsOf(file)), expected);
        }
        if (kind.isPaged)
            return;
        SKIP_WITHOUT("gs", "pdflatex", "pdftotext");
        VERIFY_RAN(runProgram("gs", {"-q", "-dSAFER", "-sDEVICE=nullpage", "-o", "-", "f.eps"}));
        QVERIFY(!contentsOf("f.eps").contains("findfont"));
        VERIFY_RAN(pdflatex("t.tex"));
        QVERIFY(!contentsOf("t.log").contains("Missing character"));
        for (const QString file : {"f.pdf", "t.pdf"}) {
            QVERIFY2(textOfPdf(file).contains(awkwardCaption), qPrintable(textOfPdf(file)));
            const QByteArray info = runProgram("pdfinfo", {file}).out.simplified();
            QVERIFY2(info.contains("Page size: 238.11 x") && info.contains("Pages: 1 "), info);
            const QByteArray fonts = runProgram("pdffonts", {file}).out.simplified();
            QVERIFY2(!fonts.contains("Type 3") && fonts.contains(" yes ") && !fonts.contains(" no no "), fonts);
            QCOMPARE(runProgram("pdfimages", {"-list", file}).out.count('\n'), 2);
        }
        QXmlStreamReader svg(contentsOf("f.svg"));
        QStringList texts;
        while (!svg.atEnd()) {
            if (svg.readNext() == QXmlStreamReader::Characters)
                texts << svg.text().toString();
        }
        QVERIFY(!svg.hasError() && texts.contains(awkwardCaption) &&
                texts.join("").contains("data:font/ttf;base64,AAEAAA"));
    }

    void tikzGoesThroughInputAndKeepsEveryCharacter() {
        const QString caption = R"(\end{x} ~ ^ {a} "b" -- , < > | αΩ ≤)";
        VERIFY_RAN(run("figure --n 256 --rounds 8 --width 120mm -o big.tex", {"--caption", caption}));
        VERIFY_RAN(run("figure --view weights --ensemble 200 --width 120mm -o chart.tex"));
        writeFile(
            "paper.tex",
            R"(\documentclass{article}\usepackage{pgfplots}\begin{document}\input{big}\par\input{chart}\par After.\end{document})");
        SKIP_WITHOUT("pdflatex", "pdftotext");
        VERIFY_RAN(pdflatex("paper.tex"));
        const QString text = textOfPdf("paper.pdf");
        QVERIFY2(text.contains(caption.left(31)) && text.contains("200 seeds") && text.contains("After."),
                 qPrintable(text));
        QVERIFY(!contentsOf("paper.log").contains("Missing character") &&
                !contentsOf("paper.log").contains("Overfull"));
    }

    void aFigureRebuildsItself() {
        for (const QString extension : {"png", "svg", "pdf", "eps", "tiff"}) {
            VERIFY_RAN(
                run("figure --n 20 --seed 8 --m 7 --view round --after 2 --width 600px --palette gray -o first." +
                    extension));
            VERIFY_RAN(run(QString("figure --from first.%1 -o second.%1").arg(extension)));
            QVERIFY2(contentsOf("first." + extension) == contentsOf("second." + extension), qPrintable(extension));
        }
    }
};

QBQO_SUITE(FiguresTest)
#include "figures_test.moc"
