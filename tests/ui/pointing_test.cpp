// Zooming, pointing and clicking on matrices and charts, and the readout that follows.
#include "tests/support/driver.h"
#include "ui/window/widgets/chart_widget.h"

#include <QWheelEvent>

using namespace qbqo;
using namespace qbqo::test;

class PointingTest : public QObject {
    Q_OBJECT

private slots:
    void zoomsAboutTheCursorAndReadsOutCells() {
        const Driver driver;
        driver.enter("n", "1024");
        auto* canvas = driver.find<MatrixCanvas>("Matrices");
        canvas->grab();
        const QPoint point = (canvas->maps()[0].rect.topLeft() + QPointF(100, 300)).toPoint();
        const QPointF before = canvas->maps()[0].toCells(point);
        QWheelEvent wheel(point, point, {}, {0, 120 * 18}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(canvas, &wheel);
        canvas->grab();
        const QRectF window = canvas->maps()[0].window;
        QVERIFY(window.width() < 20 && (canvas->maps()[0].toCells(point) - before).manhattanLength() < 1e-6);
        QCOMPARE(canvas->maps()[1].window.topLeft(), window.topLeft().transposed());

        QTest::mouseMove(driver.window().windowHandle(), canvas->mapTo(&driver.window(), point));
        const int row = static_cast<int>(before.y());
        const int column = static_cast<int>(before.x());
        const bool one = buildMatrix({.n = 1024}).at(row, column);
        QVERIFY(driver.words("Readout").startsWith(
            QString("row %1, column %2: %3").arg(row).arg(column).arg(one ? "b = 13" : "a = 7")));
        QVERIFY(driver.words("Readout").contains(
            QString("row %1, column %2: %3").arg(column).arg(row).arg(one ? "d = 15" : "c = 4")));

        QTest::mousePress(canvas, Qt::LeftButton, {}, point);
        QTest::mouseMove(canvas, point - QPoint(60, 0));
        QTest::mouseRelease(canvas, Qt::LeftButton, {}, point - QPoint(60, 0));
        QCOMPARE(canvas->zoom().window().left(), window.left() + 60 / canvas->maps()[0].cellSide());
        driver.press("Fit");
        QCOMPARE(canvas->zoom().window(), QRectF(0, 0, 1024, 1024));
    }

    void theLoupeFollowsThePointerUntilItIsPinned() {
        const Driver driver;
        driver.enter("n", "4096");
        auto* canvas = driver.find<MatrixCanvas>("Matrices");
        canvas->grab();
        const auto loupeAfterPointingAt = [&](Cell cell) {
            QTest::mouseMove(driver.window().windowHandle(),
                             canvas->mapTo(&driver.window(), canvas->maps()[0].rectOf(cell).center().toPoint()));
            canvas->grab();
            return canvas->loupe()->window().center();
        };
        QVERIFY((loupeAfterPointingAt({1000, 3000}) - QPointF(3000, 1000)).manhattanLength() < 20);
        const QPointF pinned = loupeAfterPointingAt({2000, 500});
        canvas->setFocus();
        driver.key(Qt::Key_L);
        QCOMPARE(loupeAfterPointingAt({300, 300}), pinned);
        QCOMPARE(driver.pages().shownPlace().loupe->window().center(), pinned);
    }

    void theReadoutFollowsAFlip() {
        const Driver driver;
        driver.key(Qt::Key_5, Qt::ControlModifier);
        auto* canvas = driver.find<MatrixCanvas>("P and its product with its transpose");
        canvas->grab();
        const QPoint point = canvas->maps()[0].rectOf(Cell{4, 5}).center().toPoint();
        QTest::mouseMove(driver.window().windowHandle(), canvas->mapTo(&driver.window(), point));
        QTest::mouseClick(canvas, Qt::LeftButton, {}, point);
        driver.settle();
        QTRY_COMPARE(driver.words("Readout"), QString("row 4, column 5: %1").arg(buildMatrix({}).at(4, 5) ? 0 : 1));
    }

    void aBarMarksItsRowsAndAnEnsembleFillsIt() {
        const Driver driver;
        driver.key(Qt::Key_3, Qt::ControlModifier);
        auto* chart = driver.find<ChartWidget>("Upper chart");
        QTest::mouseClick(chart, Qt::LeftButton, {}, chart->positionOf({5, 1}).toPoint());
        const std::vector<int> weights = countWeights(buildMatrix({})).rows;
        QCOMPARE(driver.workspace().marked(), (WeightRange{false, 5, 5}));
        const std::vector<int> marked =
            linesWeighing(driver.workspace().snapshot().construction->weights, {false, 5, 5});
        QCOMPARE(std::ssize(marked), std::ranges::count(weights, 5));
        for (const int row : marked)
            QCOMPARE(weights[row], 5);
        QTest::mouseMove(driver.window().windowHandle(),
                         chart->mapTo(&driver.window(), chart->positionOf({9, 1}).toPoint()));
        QCOMPARE(driver.words("Readout"), QString("Rows of weight 9: %1").arg(std::ranges::count(weights, 9)));

        driver.enter("Seeds to pool", "500");
        driver.press("Pool seeds");
        QTRY_COMPARE_WITH_TIMEOUT(driver.pages().shownPlace().ensemble, 500, 60'000);
        const Ensemble expected = poolEnsemble({Blueprint().shape(), 6, 1, 500, 1});
        QCOMPARE(driver.pages().weights->countsCsv(), tallyCsv(expected.rows, expected.columns));
    }

    void theChartChangesAtOnceInMidBuild() {
        const Driver driver;
        driver.key(Qt::Key_3, Qt::ControlModifier);
        driver.workspace().document().edit({.n = "4096"}, {});
        QTest::keyClick(driver.find<QComboBox>("Chart"), Qt::Key_Down);
        QVERIFY(driver.description("Upper chart").startsWith("Mean row weight"));
        QTest::keyClick(driver.find("Upper chart"), Qt::Key_Right);
        QCOMPARE(driver.words("Readout"), QString());
    }
};

QBQO_SUITE(PointingTest)
#include "pointing_test.moc"
