// The cells, bars and words on screen, against a plain computation of them.
#include "tests/support/driver.h"
#include "ui/window/widgets/chart_widget.h"
#include "ui/window/widgets/controls.h"

#include <QSignalSpy>

#ifdef QT_CHARTS_LIB
#include <QBarSeries>
#include <QBarSet>
#include <QChartView>
#endif

using namespace qbqo;
using namespace qbqo::test;

namespace {

void verifyPaintedBars(ChartWidget& widget, const std::vector<int>& weights, int residue) {
    const QImage image = widget.grab().toImage();
    for (int weight = residue; weight < 16; weight += 4) {
        const auto count = static_cast<double>(std::ranges::count(weights, weight));
        const auto isBarAt = [&](double height) {
            return image.pixelColor(widget.positionOf({weight - 0.35, height}).toPoint()).hsvSaturation() > 40;
        };
        QVERIFY(count == 0 || isBarAt(count - 0.5));
        QVERIFY(!isBarAt(count + 0.3));
    }
}

void verifyBars(ChartWidget& widget, const std::vector<int>& weights, int residue) {
#ifdef QT_CHARTS_LIB
    QChart* chart = widget.findChild<QChartView*>()->chart();
    const auto* bars = qobject_cast<QBarSeries*>(chart->series().front());
    QVERIFY(bars != nullptr);
    const QBarSet& heights = *bars->barSets().front();
    QCOMPARE(heights.sum(), static_cast<double>(weights.size()));
    for (int bar = 0; bar < heights.count(); ++bar) {
        const int weight = residue + 4 * bar;
        QCOMPARE(heights.at(bar), static_cast<double>(std::ranges::count(weights, weight)));
        const QPointF drawn = chart->mapToPosition({1.0 * bar, heights.at(bar)}, chart->series().front());
        QVERIFY((drawn - widget.positionOf({1.0 * weight, heights.at(bar)})).manhattanLength() < 0.5);
    }
#else
    verifyPaintedBars(widget, weights, residue);
#endif
}

/// The pixels that are not background, when a remark says this in type of that size.
int inkedPixels(const Text& text, int pixelSize) {
    Remark remark(Remark::Tone::Plain);
    remark.say(text);
    QFont font("DejaVu Sans");
    font.setPixelSize(pixelSize);
    remark.setFont(font);
    remark.setAlignment(Qt::AlignTop);
    remark.resize(200, 100);
    const QImage image = remark.grab().toImage();
    const QRgb background = image.pixel(image.rect().bottomRight());
    int inked = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x)
            inked += image.pixel(x, y) != background ? 1 : 0;
    }
    return inked;
}

} // namespace

class PaintingTest : public QObject {
    Q_OBJECT

private slots:
    void paintsWhatWasTyped() {
        const Driver driver;
        driver.enter("n", "24");
        driver.enter("polynomial", "x⁸ + x⁴ + x³ + x + 1");
        driver.enter("a", "0x53");
        driver.enter("b", "202");
        QCOMPARE(driver.recipe(), recipeWith({.n = "24", .poly = "0x11B", .a = "83", .b = "202"}));
        QVERIFY(driver.words("Field: facts").contains("not primitive"));
        QVERIFY(driver.words("Verification").contains("checked exactly"));

        const Blueprint blueprint = driver.recipe().blueprint;
        const std::vector<FirstRow> rows = blueprint.firstRows();
        auto* widget = driver.find<MatrixCanvas>("Matrices");
        const QImage image = widget->grab().toImage();
        const Palette colours = Look().palette;
        QCOMPARE(paintedBits(image, widget->maps()[0], colours[0], colours[1]), plainProduct(blueprint.shape(), rows));
        QCOMPARE(paintedBits(image, widget->maps()[1], colours[2], colours[3]),
                 transposed(plainProduct(blueprint.shape(), rows)));

        driver.key(Qt::Key_2, Qt::ControlModifier);
        QTest::keyClick(driver.find("Step by"), Qt::Key_Home); // By round.
        for (int round = 1; round <= 6; ++round) {
            driver.press("Forward");
            const QImage page = driver.find<Canvas>("Round")->grab().toImage();
            Grid painted =
                paintedBits(page, driver.pages().rounds->maps().panels[2], Ink::light().zero, Ink::light().one);
            Grid expected = plainProduct(blueprint.shape(), {rows.begin(), rows.begin() + round});
            for (int row = 0; row < 24; ++row) // Column 0 is lit up, and its frame covers some of the next.
                painted[row][0] = expected[row][0] = 0;
            QCOMPARE(painted, expected);
        }

        driver.key(Qt::Key_3, Qt::ControlModifier);
        for (const int round : {6, 3}) {
            driver.enter("After round", QString::number(round));
            const Weights weights = countWeights(buildMatrix(blueprint.after(round)));
            const int residue = round == 6 ? 1 : 3;
            verifyBars(*driver.find<ChartWidget>("Upper chart"), weights.rows, residue);
            verifyBars(*driver.find<ChartWidget>("Lower chart"), weights.columns, residue);
        }
    }

    void thePaintedChartHasTheSameBarsAndClicks() {
        const Driver driver;
        const Snapshot& snapshot = driver.workspace().snapshot();
        ChartWidget widget("Painted", paintedChartBody());
        Chart chart = histogramsOf(snapshot, 6, Ink::light()).rowChart;
        chart.series.resize(1);
        widget.display(chart);
        widget.resize(700, 400);
        widget.show();
        verifyPaintedBars(widget, snapshot.construction->weights.rows, 1);
        QSignalSpy clicks(&widget, &ChartWidget::clicked);
        QTest::mouseClick(&widget, Qt::LeftButton, {}, widget.positionOf({9, 1}).toPoint());
        QCOMPARE(qRound(clicks.value(0).value(0).toDouble()), 9);
    }

    void aSuperscriptOnTheFirstLineKeepsItsTop() {
        const Text formula = math("$P^{T}$ and 2^{48}");
        for (int pixelSize = 9; pixelSize <= 24; ++pixelSize) {
            const int onTheSecondLine = inkedPixels(plain("\n") + formula, pixelSize);
            QVERIFY(onTheSecondLine > 0);
            QCOMPARE(inkedPixels(formula, pixelSize), onTheSecondLine);
        }
    }
};

QBQO_SUITE(PaintingTest)
#include "painting_test.moc"
