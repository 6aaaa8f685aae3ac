#include "tests/support/support.h"
#include "ui/export/figure_file.h"
#include "ui/lesson/round_scene.h"
#include "ui/render/cells.h"
#include "ui/render/figure.h"
#include "ui/render/histogram.h"
#include "ui/render/panels.h"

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

QList<QRectF> boxesOfText(const Scene& scene) {
    QList<QRectF> boxes;
    for (const Item& item : scene.items) {
        const auto* label = std::get_if<Label>(&item);
        for (const QPointF& anchor : label != nullptr && !label->upward ? label->anchors : QList<QPointF>()) {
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

    void zoomedOutItShowsDensityAndKeepsALoneOne() {
        std::mt19937 random(9);
        for (const int pixels : {700, 300, 77}) {
            double lighter = 0;
            for (const double density : {0.001, 0.01, 0.15, 0.4, 0.7}) {
                const QImage image = rasterize(whiteAndBlack(randomBits(1500, random, density)), {pixels, pixels});
                const double darkness =
                    1 - qRed(image.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixel(0, 0)) / 255.0;
                QVERIFY(darkness > lighter && (density < 0.3 || std::abs(darkness - density) < 0.02));
                lighter = darkness;
            }
            BitMatrix lone(1500);
            lone.flip(1499, 0);
            QVERIFY(qRed(rasterize(whiteAndBlack(lone), {pixels, pixels}).pixel(0, pixels - 1)) < 128);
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
            for (const char* view : {"pair", "inverse", "round", "rounds", "weights", "convergence"}) {
                for (const char* width : {"84mm", "182mm"}) {
                    Contents contents{recipeWith(edits),
                                      {.caption = QString("A long caption. ").repeated(12) + QString(150, 'w')}};
                    contents.look.set("view", view);
                    contents.look.set("width", width);
                    known = snapshotFor(contents, known);
                    const Scene page = layOutFigure(known, contents.look, 0).front();
                    const QList<QRectF> boxes = boxesOfText(page);
                    const std::string where = concat(edits.n.value_or(""), ' ', view, ' ', width);
                    for (qsizetype i = 0; i < boxes.size(); ++i) {
                        QVERIFY2(QRectF({-0.01, -0.01}, page.size + QSizeF(0.02, 0.02)).contains(boxes[i]),
                                 where.c_str());
                        QVERIFY2(std::none_of(boxes.begin(), boxes.begin() + i,
                                              [&](const QRectF& box) { return box.intersects(boxes[i]); }),
                                 where.c_str());
                    }
                }
            }
        }
    }

    void marksOnTheProductKeepToTheView() {
        const Style style{{"Liberation Serif", 12}, Ink::light()};
        Scene offDiagonal;
        drawGramMarks(offDiagonal, takeSnapshot(recipeWith({.n = "1024"})), {{0, 0, 100, 100}, {600, 0, 400, 400}},
                      style);
        QVERIFY(offDiagonal.items.empty());

        const Snapshot broken = takeSnapshot(recipeWith({.n = "1024", .k = "3", .rot = "1"}));
        Scene zoomed;
        drawGramMarks(zoomed, broken, {{0, 0, 400, 400}, {100, 100, 10, 10}}, style);
        int wrongInView = 0;
        for (int cell = 0; cell < 100; ++cell)
            wrongInView += broken.wrongEntries->bits()->at(100 + cell / 10, 100 + cell % 10) ? 1 : 0;
        QVERIFY(wrongInView > 0);
        QCOMPARE(
            std::ranges::count_if(zoomed.items, [](const Item& item) { return std::holds_alternative<Stroke>(item); }),
            2 * wrongInView);
    }

    void aShortSumShowsAllItsOnes() {
        const Style style{{"Liberation Serif", 16}, Ink::light()};
        for (const int n : {8, 20, 24, 28, 32, 36}) {
            Snapshot snapshot = takeSnapshot(recipeWith({.n = concat(n)}));
            snapshot.addHistory();
            for (int column = 0; column < n; ++column) {
                const ColumnStep step = explainColumn(*snapshot.construction, *snapshot.history, 1, column);
                Scene scene;
                const RoundMaps maps = drawRound(scene, snapshot, {{.column = column}, &step}, {0, 0, 800, 600}, style);
                const auto isOneOfTheSum = [&](const Item& item) {
                    const auto* boxes = std::get_if<Boxes>(&item);
                    return boxes != nullptr && boxes->colour == style.ink.selected && boxes->rects.size() == 1 &&
                           boxes->rects.front().bottom() < maps.panels.front().rect.top();
                };
                QCOMPARE(std::ranges::count_if(scene.items, isOneOfTheSum), 3);
            }
        }
    }

    void aFormulaStaysOnOneLine() {
        const Font font{"Liberation Serif", 10};
        for (int width = 80; width < 200; width += 3) {
            const std::vector<Text> lines = wrapped(math("It holds when $t$ ≡ 0 (mod 2), and then only."), font, width);
            QVERIFY(std::ranges::any_of(lines, [](const Text& line) { return line.flat().contains("t ≡ 0 (mod 2)"); }));
        }
    }

    void everyLongExportCanBeCancelled() {
        const Progress cancel([](double) { throw Cancelled(); });
        for (const FigureFormat format : {FigureFormat::Png, FigureFormat::Pdf, FigureFormat::Svg, FigureFormat::Gif})
            QVERIFY_THROWS_EXCEPTION(Cancelled, figureBytes(prepareFigure({{}, {.dpi = 72}}, format), cancel));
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

QTEST_MAIN(RenderTest)
#include "render_test.moc"
