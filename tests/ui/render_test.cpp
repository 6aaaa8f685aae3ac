#include "tests/support/support.h"
#include "ui/document/look_options.h"
#include "ui/formats/figure_file.h"
#include "ui/model/fonts.h"
#include "ui/scene/cells.h"
#include "ui/scene/colour_bar.h"
#include "ui/views/figure.h"
#include "ui/views/matrices/panels.h"
#include "ui/views/rounds/round_scene.h"
#include "ui/views/weights/histogram.h"

using namespace qbqo;
using namespace qbqo::test;

namespace {

Cells whiteAndBlack(BitMatrix bits, bool transposed = false) {
    const int n = bits.size();
    return {std::make_shared<Picture>(std::make_shared<BitMatrix>(std::move(bits))),
            transposed,
            {},
            QRectF(0, 0, n, n),
            Qt::white,
            Qt::black};
}

double darknessOf(const QImage& image) {
    double sum = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (const QRgb pixel : std::span(reinterpret_cast<const QRgb*>(image.constScanLine(y)), image.width()))
            sum += qGray(pixel);
    }
    return 1 - sum / 255 / image.width() / image.height();
}

QList<QRectF> boxesOfText(const Scene& scene) {
    QList<QRectF> boxes;
    for (const Item& item : scene.items) {
        if (const auto* cover = std::get_if<Boxes>(&item);
            cover != nullptr && cover->colour.alpha() == 255) { // A highlighted cell is written anew.
            for (const QRectF& rect : cover->rects)
                boxes.removeIf([&](const QRectF& box) { return rect.contains(box); });
        }
        const auto* label = std::get_if<Label>(&item);
        if (label == nullptr || label->upward)
            continue;
        for (const QPointF& anchor : label->anchors) {
            const double width = widthOf(label->text, label->font);
            boxes << QRectF(anchor.x() + label->offset(width).x(), anchor.y() - 0.4 * label->font.size, width,
                            0.8 * label->font.size);
        }
    }
    return boxes;
}

} // namespace

class RenderTest : public QObject {
    Q_OBJECT

private slots:
    void anyWindowShowsTheRightCells() {
        std::mt19937 random(8);
        const BitMatrix bits = randomBits(1100, random);
        for (int trial = 0; trial < 20; ++trial) {
            Cells cells = whiteAndBlack(bits, trial % 2 == 1);
            const int left = static_cast<int>(random() % 1000);
            const int top = static_cast<int>(random() % 1000);
            cells.window = QRectF(left, top, 100, 100);
            const QImage image = rasterize(cells, {300, 300});
            for (int y = 0; y < 300; y += 2) {
                for (int x = 0; x < 300; x += 2) {
                    const bool one =
                        cells.transposed ? bits.at(left + x / 3, top + y / 3) : bits.at(top + y / 3, left + x / 3);
                    QCOMPARE(qRed(image.pixel(x, y)), one ? 0 : 255);
                }
            }
        }
    }

    void aShadeIsWhatItsColourBarSays() {
        std::mt19937 random(9);
        for (const int pixels : {700, 300, 77, 20}) {
            for (const double density : {0.01, 0.15, 0.4, 0.7}) {
                Cells cells = whiteAndBlack(randomBits(1500, random, density));
                QVERIFY(std::abs(darknessOf(rasterize(cells, {pixels, pixels})) - density) < 0.01);
                cells.logarithmic = true;
                const QImage logarithmic = rasterize(cells, {pixels, pixels});
                const QColor onBar = colourOfShade(1 + std::log10(density) / 5, {}, {}, true);
                if (pixels < 100) // A square must expect a few ones for its shade to be that of the mean.
                    QVERIFY(std::abs(greyOf(logarithmic.scaled(1, 1, {}, Qt::SmoothTransformation).pixelColor(0, 0)) -
                                     greyOf(onBar)) < 0.03);
            }
        }
        BitMatrix lone(1500);
        lone.flip(1499, 0);
        Cells cells = whiteAndBlack(lone);
        cells.logarithmic = true;
        QVERIFY(qRed(rasterize(cells, {300, 300}).pixel(0, 299)) < 160);
    }

    void aSparserMatrixIsNeverDarker() {
        for (const char* size : {"4096", "16384"}) {
            const Look look{.place = {View::Binary}, .width = {300, "px"}, .allowsLoupe = false};
            const Snapshot snapshot = snapshotFor(recipeWith({.n = size}), look, {});
            const Scene page = layOutFigure(snapshot, look, 0.75).front();
            const auto cells =
                std::ranges::find_if(page.items, [](const Item& item) { return std::holds_alternative<Cells>(item); });
            QVERIFY(std::abs(darknessOf(rasterize(std::get<Cells>(*cells), {200, 200})) -
                             snapshot.construction->picture->density()) < 0.01);
        }
        double before = 1;
        for (int step = 0; step <= 20; ++step) { // The log scale has no grey that could be taken for a share.
            const QColor colour = colourOfShade(step / 20.0, Qt::white, Qt::black, true);
            QVERIFY(colour.hsvSaturation() > 20 && greyOf(colour) < before);
            before = greyOf(colour);
        }
    }

    void eachOfEightRoundsIsPlainlyDarker() {
        const Recipe recipe = recipeWith({.n = "16384", .rounds = "8"});
        const Snapshot snapshot = snapshotFor(recipe, {.place = {View::Rounds}}, {});
        for (const int dpi : {96, 300, 600, 1200}) {
            const Scene page = layOutFigure(snapshot, {.place = {View::Rounds}, .dpi = dpi}, 72.0 / dpi).front();
            QStringList texts;
            std::vector<double> greys;
            for (const Item& item : page.items) {
                if (const auto* cells = std::get_if<Cells>(&item))
                    greys.push_back(255 * darknessOf(rasterize(*cells, (cells->rect.size() * dpi / 72).toSize())));
                else if (const auto* label = std::get_if<Label>(&item))
                    texts << label->text.flat();
            }
            QCOMPARE(greys.size(), 8);
            for (std::size_t round = 1; round < 8; ++round)
                QVERIFY2(greys[round] - greys[round - 1] >= 12, joined(greys, " ").c_str());
            QVERIFY(texts.contains("Round 1: 0.018%") && texts.contains("density of ones, log scale"));
        }
    }

    void aLoupeComesWhenCellsAreTooSmall() {
        const auto cellsIn = [](const char* n, const Look& look) {
            std::vector<Cells> found;
            const Scene page = layOutFigure(snapshotFor(recipeWith({.n = n}), look, {}), look, 0).front();
            for (const Item& item : page.items) {
                if (const auto* cells = std::get_if<Cells>(&item))
                    found.push_back(*cells);
            }
            return found;
        };
        QCOMPARE(cellsIn("256", {}).size(), 2);
        QCOMPARE(cellsIn("2048", {.allowsLoupe = false}).size(), 2);
        QCOMPARE(cellsIn("2048", {.bare = true}).size(), 2);
        QCOMPARE(cellsIn("2048", {}).size(), 4);
        const std::vector<Cells> chosen = cellsIn("2048", {.place = {.loupe = Region{100, 900, 12}}});
        QVERIFY(drawsAsShapes(chosen[2]) && chosen[2].window == QRectF(900, 100, 12, 12));
        QVERIFY(chosen[3].transposed && chosen[3].window == QRectF(100, 900, 12, 12));
    }

    void aLongPolynomialLosesOnlyWholeTerms() {
        const Polynomial dense(1025, 1);
        for (int limit = 10; limit < 60; ++limit) {
            const QString text = math(termsMarkup(dense, limit)).flat();
            const auto match = QRegularExpression(R"(^(?:x10\d\d\+)+\((\d+) more terms\)(?:\+x\d*)*\+1$)").match(text);
            QVERIFY2(match.hasMatch() && match.captured(1).toInt() + text.count('+') == 1025, qPrintable(text));
            QCOMPARE(polynomialMarkup(recipeWith({.m = "128"}).field, limit), "$x^128+x^7+x^2+x+1$");
        }
    }

    void binsHoldEveryRowAndStayReadable() {
        for (const int n : {4, 8, 15, 18, 242, 256, 4096, 4099}) {
            Snapshot snapshot = takeSnapshot(recipeWith({.n = concat(n), .rounds = "9", .anySize = true}));
            snapshot.addHistory();
            snapshot.addLaws();
            for (int round = 0; round <= 9; ++round) {
                const Histograms histograms = histogramsOf(snapshot, round, Ink::light());
                const QList<QPointF>& bars = histograms.rowChart.series.front().points;
                QCOMPARE(std::accumulate(bars.begin(), bars.end(), QPointF()).y(), n);
                QVERIFY(bars.size() <= 132 && histograms.bins.step % weightSpacing(snapshot.construction->shape) == 0);
            }
        }
    }

    void textNeverOverlapsOrLeavesThePage() {
        for (const RecipeEdits& edits : {RecipeEdits{.n = "8"}, {.n = "18"}, {.n = "242"}, {.n = "1024", .m = "192"}}) {
            Snapshot known;
            for (const ViewKind& view : viewTable()) {
                for (const char* width : {"84mm", "182mm"}) {
                    Contents contents{recipeWith(edits),
                                      {.caption = QString("A long caption. ").repeated(12) + QString(150, 'w')}};
                    contents.look.place.view = view.id;
                    setOption(contents.look, "width", width);
                    known = snapshotFor(contents.recipe, contents.look, known);
                    const Scene page = layOutFigure(known, contents.look, 0).front();
                    const QList<QRectF> boxes = boxesOfText(page);
                    const std::string where = concat(edits.n.value_or(""), ' ', view.name.toStdString(), ' ', width);
                    for (qsizetype i = 0; i < boxes.size(); ++i) {
                        QVERIFY2(QRectF({-0.01, -0.01}, page.size + QSizeF(0.02, 0.02)).contains(boxes[i]),
                                 where.c_str());
                        const auto other = std::find_if(boxes.begin(), boxes.begin() + i,
                                                        [&](const QRectF& box) { return box.intersects(boxes[i]); });
                        QVERIFY2(other == boxes.begin() + i,
                                 concat(where, " at ", boxes[i].x(), ", ", boxes[i].y()).c_str());
                    }
                }
            }
        }
    }

    void marksOnTheProductKeepToTheView() {
        const Style style{{installedFamily("serif"), 12}, Ink::light()};
        Scene offDiagonal;
        drawGramMarks(offDiagonal, takeSnapshot(recipeWith({.n = "1024"})), {{0, 0, 100, 100}, {600, 0, 400, 400}},
                      style);
        QVERIFY(offDiagonal.items.empty());

        const Snapshot broken = takeSnapshot(recipeWith({.n = "1024", .k = "3", .rot = "1"}));
        Scene zoomed;
        drawGramMarks(zoomed, broken, {{0, 0, 400, 400}, {100, 100, 10, 10}}, style);
        int wrongInView = 0;
        for (int cell = 0; cell < 100; ++cell) {
            if (broken.wrongEntries->bits()->at(100 + cell / 10, 100 + cell % 10))
                ++wrongInView;
        }
        QVERIFY(wrongInView > 0);
        QCOMPARE(
            std::ranges::count_if(zoomed.items, [](const Item& item) { return std::holds_alternative<Stroke>(item); }),
            2 * wrongInView);
    }

    void aShortSumShowsAllItsOnes() {
        const Style style{{installedFamily("serif"), 16}, Ink::light()};
        for (const int n : {8, 20, 24, 28, 32, 36}) {
            Snapshot snapshot = takeSnapshot(recipeWith({.n = concat(n)}));
            snapshot.addHistory();
            for (int column = 0; column < n; ++column) {
                Scene scene;
                drawStep(scene, snapshot, {{.column = column}}, {0, 0, 800, 600}, style);
                const auto isOneOfTheSum = [&](const Item& item) {
                    const auto* boxes = std::get_if<Boxes>(&item);
                    return boxes != nullptr && boxes->colour == style.ink.selected && boxes->rects.size() == 1;
                };
                QCOMPARE(std::ranges::count_if(scene.items, isOneOfTheSum), 3);
            }
        }
    }

    void aFormulaStaysOnOneLine() {
        const Font font{installedFamily("serif"), 10};
        for (int width = 80; width < 200; width += 3) {
            const std::vector<Text> lines = wrapped(math("It holds when $t$ ≡ 0 (mod 2), and then only."), font, width);
            QVERIFY(std::ranges::any_of(lines, [](const Text& line) { return line.flat().contains("t ≡ 0 (mod 2)"); }));
        }
    }

    void everyLongExportCanBeCancelled() {
        const Progress cancel([](double) { throw Cancelled(); });
        for (const FigureFormat& format : formatTable()) {
            if (format.medium != Medium::Numbers)
                QVERIFY_THROWS_EXCEPTION(Cancelled, figureBytes(prepareFigure({{}, {.dpi = 72}}, format), cancel));
        }
    }

    void markupBecomesScriptsButUsersTextDoesNot() {
        QCOMPARE(math("$P_{a,1}^{−1}$ x^12 <").html(),
                 "<span><i>P</i><sub><i>a</i></sub><sub>,1</sub><sup>−1</sup> x<sup>12</sup> &lt;</span>");
        QCOMPARE(plain("$x_1$ <b>").html(), "<span>$x_1$ &lt;b&gt;</span>");
    }

    void everyMomentHasOnePlaceOnItsTimeline() {
        for (const auto& [stride, length] : {std::pair{Stride::Round, 7}, {Stride::Stage, 16}, {Stride::Column, 37}}) {
            const Timeline timeline{8, 3, stride};
            QCOMPARE(timeline.length(), length);
            for (int index = 0; index < length; ++index)
                QCOMPARE(timeline.indexOf(timeline.at(index, 5)), index);
        }
    }
};

QBQO_SUITE(RenderTest)
#include "render_test.moc"
