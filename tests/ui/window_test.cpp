#include "tests/support/driver.h"
#include "ui/window/widgets/chart_widget.h"

#include <QAccessible>
#include <QFileOpenEvent>
#include <QListView>
#include <QSignalSpy>
#include <QWheelEvent>

#ifdef QT_CHARTS_LIB
#include <QBarSeries>
#include <QBarSet>
#include <QChartView>
#endif

using namespace qbqo;
using namespace qbqo::test;

namespace {

void verifyPaintedBars(ChartView& view, const std::vector<int>& weights, int residue) {
    const QImage image = view.grab().toImage();
    for (int weight = residue; weight < 16; weight += 4) {
        const auto count = static_cast<double>(std::ranges::count(weights, weight));
        const auto isBarAt = [&](double height) {
            return image.pixelColor(view.positionOf({weight - 0.35, height}).toPoint()).hsvSaturation() > 40;
        };
        QVERIFY(count == 0 || isBarAt(count - 0.5));
        QVERIFY(!isBarAt(count + 0.3));
    }
}

void verifyBars(ChartView& view, const std::vector<int>& weights, int residue) {
#ifdef QT_CHARTS_LIB
    QChart* chart = view.findChild<QChartView*>()->chart();
    const auto* bars = qobject_cast<QBarSeries*>(chart->series().front());
    QVERIFY(bars != nullptr);
    const QBarSet& heights = *bars->barSets().front();
    QCOMPARE(heights.sum(), static_cast<double>(weights.size()));
    for (int bar = 0; bar < heights.count(); ++bar) {
        const int weight = residue + 4 * bar;
        QCOMPARE(heights.at(bar), static_cast<double>(std::ranges::count(weights, weight)));
        const QPointF drawn = chart->mapToPosition({1.0 * bar, heights.at(bar)}, chart->series().front());
        QVERIFY((drawn - view.positionOf({1.0 * weight, heights.at(bar)})).manhattanLength() < 0.5);
    }
#else
    verifyPaintedBars(view, weights, residue);
#endif
}

} // namespace

class WindowTest : public QObject {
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
        auto* view = driver.find<MatrixView>("Matrices");
        const QImage image = view->grab().toImage();
        const Palette colours = Look().palette;
        QCOMPARE(paintedBits(image, view->maps()[0], colours[0], colours[1]), plainProduct(blueprint.shape(), rows));
        QCOMPARE(paintedBits(image, view->maps()[1], colours[2], colours[3]),
                 transposed(plainProduct(blueprint.shape(), rows)));

        driver.key(Qt::Key_2, Qt::ControlModifier);
        for (int round = 1; round <= 6; ++round, driver.press("Forward")) {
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
            verifyBars(*driver.find<ChartView>("Upper chart"), weights.rows, round == 6 ? 1 : 3);
            verifyBars(*driver.find<ChartView>("Lower chart"), weights.columns, round == 6 ? 1 : 3);
        }
    }

    void refusesBesideTheFieldAndKeepsThePicture_data() {
        QTest::addColumn<QString>("entry");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("section");
        QTest::addColumn<QString>("message");
        QTest::newRow("reducible") << "polynomial"
                                   << "x^4+x^2+1"
                                   << "Field"
                                   << "x^2+x+1";
        QTest::newRow("top bit") << "polynomial"
                                 << "0x1B"
                                 << "Field"
                                 << "0x11B";
        QTest::newRow("huge") << "polynomial"
                              << "x^999999999+1"
                              << "Field"
                              << "1024";
        QTest::newRow("markup") << "polynomial"
                                << "<b>x</b>"
                                << "Field"
                                << "<b>x</b>";
        QTest::newRow("not prime") << "characteristic"
                                   << "9"
                                   << "Field"
                                   << "prime";
        QTest::newRow("zero") << "a"
                              << "0"
                              << "Values"
                              << "1 to 15";
        QTest::newRow("equal") << "a"
                               << "13"
                               << "Values"
                               << "different";
        QTest::newRow("too large") << "b"
                                   << "16"
                                   << "Values"
                                   << "1 to 15";
        QTest::newRow("size") << "n"
                              << "70000"
                              << "Size"
                              << "65536";
        QTest::newRow("rounds") << "rounds"
                                << "65"
                                << "Permutations"
                                << "64";
    }

    void refusesBesideTheFieldAndKeepsThePicture() {
        QFETCH(QString, entry);
        QFETCH(QString, text);
        QFETCH(QString, section);
        QFETCH(QString, message);
        const Driver driver;
        driver.enter(entry, text);
        QVERIFY2(driver.words(section + ": problem").contains(message),
                 qPrintable(driver.words(section + ": problem")));
        QVERIFY(driver.find(section + ": problem")->isVisible());
        QCOMPARE(driver.workspace().snapshot().recipe, Recipe());
    }

    void stepsThroughSizesAndOffersTheNearest() {
        const Driver driver;
        driver.find("n")->setFocus();
        for (const int n : {18, 20, 24}) {
            driver.key(Qt::Key_Up);
            QCOMPARE(driver.recipe().blueprint.n, n);
        }
        driver.enter("n", "22");
        driver.followLink("Size: problem");
        QCOMPARE(driver.recipe().blueprint.n, 20);
        driver.enter("n", "15");
        driver.followLink("Size: problem", 2);
        QCOMPARE(driver.workspace().snapshot().construction->shape, paddedShape(15));
        QVERIFY(driver.words("Size: facts").contains("extension"));
    }

    void undoesAndRedoesFromInsideAField() {
        const Driver driver;
        driver.enter("seed", "9");
        driver.enter("a", "3");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.find<Entry>("a")->text(), "7");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!driver.window().isWindowModified());
        driver.key(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(driver.workspace().snapshot().recipe, recipeWith({.seed = "9"}));
    }

    void followsTypingAfterAPauseButYieldsToTheDice() {
        const Driver driver;
        driver.menu("AES");
        typeInto(driver.find("a"), "x+1");
        QTRY_COMPARE(driver.recipe().a, (Element{1, 1}));
        QCOMPARE(driver.find<Entry>("a")->text(), "x+1");
        driver.press("Random a");
        const Element drawn = driver.recipe().a;
        driver.key(Qt::Key_Tab);
        QCOMPARE(driver.recipe().a, drawn);
        QCOMPARE(driver.find<Entry>("a")->text().toStdString(), integerText(drawn, 2));
    }

    void newValuesRebuildNothing() {
        const Driver driver;
        const auto built = driver.workspace().snapshot().construction;
        driver.menu("Edon-K 128");
        driver.press("Random a");
        choose(driver.find<QComboBox>("Notation"), "Hex");
        QCOMPARE(driver.find<Entry>("b")->text(), "0xD");
        QVERIFY(driver.recipe().a.size() > 64 && driver.workspace().snapshot().verified);
        QCOMPARE(driver.workspace().snapshot().construction, built);
    }

    void zoomsAboutTheCursorAndReadsOutCells() {
        const Driver driver;
        driver.enter("n", "1024");
        auto* view = driver.find<MatrixView>("Matrices");
        view->grab();
        const QPoint point = (view->maps()[0].rect.topLeft() + QPointF(100, 300)).toPoint();
        const QPointF before = view->maps()[0].toCells(point);
        QWheelEvent wheel(point, point, {}, {0, 120 * 18}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(view, &wheel);
        view->grab();
        const QRectF window = view->maps()[0].window;
        QVERIFY(window.width() < 20 && (view->maps()[0].toCells(point) - before).manhattanLength() < 1e-6);
        QCOMPARE(view->maps()[1].window.topLeft(), window.topLeft().transposed());

        QTest::mouseMove(driver.window().windowHandle(), view->mapTo(&driver.window(), point));
        const int row = static_cast<int>(before.y());
        const int column = static_cast<int>(before.x());
        const bool one = buildMatrix({.n = 1024}).at(row, column);
        QVERIFY(driver.words("Readout").startsWith(
            QString("row %1, column %2: %3").arg(row).arg(column).arg(one ? "b = 13" : "a = 7")));
        QVERIFY(driver.words("Readout").contains(
            QString("row %1, column %2: %3").arg(column).arg(row).arg(one ? "d = 15" : "c = 4")));

        QTest::mousePress(view, Qt::LeftButton, {}, point);
        QTest::mouseMove(view, point - QPoint(60, 0));
        QTest::mouseRelease(view, Qt::LeftButton, {}, point - QPoint(60, 0));
        QCOMPARE(view->zoom().window().left(), window.left() + 60 / view->maps()[0].cellSide());
        driver.press("Fit");
        QCOMPARE(view->zoom().window(), QRectF(0, 0, 1024, 1024));
    }

    void cancellingABuildLeavesTheDocumentAlone() {
        const Driver driver;
        typeInto(driver.find("n"), "32768");
        QTest::keyClick(driver.find("n"), Qt::Key_Return);
        QVERIFY(driver.workspace().isBusy());
        driver.press("Cancel");
        QCOMPARE(driver.recipe().blueprint.n, 32768);
        QVERIFY(driver.find("Why there is no picture")->isVisible() && !driver.pages().isVisible());
        driver.press("Undo the Edit");
        QVERIFY(driver.pages().isVisible());
        QCOMPARE(driver.recipe(), Recipe());
        QCOMPARE(driver.workspace().snapshot().size(), 16);
    }

    void labelsARandomizedCheckAndOffersMoreRounds() {
        const Driver driver;
        driver.enter("n", "4100");
        QVERIFY(driver.words("Verification").contains("randomized"));
        driver.enter("n", "256");
        QVERIFY(driver.words("Permutations: facts").contains("Too few"));
        driver.followLink("Permutations: facts");
        QCOMPARE(driver.recipe().blueprint.rounds, 7);
        driver.enter("n", "1024");
        driver.enter("rounds", "auto");
        QCOMPARE(driver.recipe().blueprint.rounds, 8);
    }

    void anOddCharacteristicTakesSizesThatWork() {
        const Driver driver;
        driver.enter("characteristic", "5");
        QCOMPARE(driver.recipe().blueprint.shape(), (Shape{17, 16, 1}));
        QVERIFY(driver.workspace().snapshot().verified && !driver.find("rounds")->isEnabled());
        QVERIFY(driver.words("Permutations: facts").contains("one round"));
        driver.enter("a", "1");
        QVERIFY(driver.words("Values: problem").contains("singular")); // 4 + 16·1 is 0 modulo 5.
        driver.find("n")->setFocus();
        driver.key(Qt::Key_Up);
        QCOMPARE(driver.recipe().blueprint.n, 21);
    }

    void thePaintedChartHasTheSameBarsAndClicks() {
        const Driver driver;
        const Snapshot& snapshot = driver.workspace().snapshot();
        ChartView view("Painted", paintedChartBody());
        Chart chart = histogramsOf(snapshot, 6, Ink::light()).rowChart;
        chart.series.resize(1);
        view.display(chart);
        view.resize(700, 400);
        view.show();
        verifyPaintedBars(view, snapshot.construction->weights.rows, 1);
        QSignalSpy clicks(&view, &ChartView::clicked);
        QTest::mouseClick(&view, Qt::LeftButton, {}, view.positionOf({9, 1}).toPoint());
        QCOMPARE(qRound(clicks.value(0).value(0).toDouble()), 9);
    }

    void aFileFromTheFinderOpens() {
        const Driver driver;
        writeFile("given.qbqo", documentBytes({paperExample()}));
        QFileOpenEvent event(QDir::current().filePath("given.qbqo"));
        QCoreApplication::sendEvent(qApp, &event);
        driver.settle();
        QCOMPARE(driver.recipe(), paperExample());
    }

    void aBarMarksItsRowsAndAnEnsembleFillsIt() {
        const Driver driver;
        driver.key(Qt::Key_3, Qt::ControlModifier);
        auto* chart = driver.find<ChartView>("Upper chart");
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

    void theLoupeFollowsThePointerUntilItIsPinned() {
        const Driver driver;
        driver.enter("n", "4096");
        auto* view = driver.find<MatrixView>("Matrices");
        view->grab();
        const auto loupeAfterPointingAt = [&](Cell cell) {
            QTest::mouseMove(driver.window().windowHandle(),
                             view->mapTo(&driver.window(), view->maps()[0].rectOf(cell).center().toPoint()));
            view->grab();
            return view->loupe()->window().center();
        };
        QVERIFY((loupeAfterPointingAt({1000, 3000}) - QPointF(3000, 1000)).manhattanLength() < 20);
        const QPointF pinned = loupeAfterPointingAt({2000, 500});
        view->setFocus();
        driver.key(Qt::Key_L);
        QCOMPARE(loupeAfterPointingAt({300, 300}), pinned);
        QCOMPARE(driver.pages().shownPlace().loupe->window().center(), pinned);
    }

    void theReadoutFollowsAFlip() {
        const Driver driver;
        driver.key(Qt::Key_5, Qt::ControlModifier);
        auto* view = driver.find<MatrixView>("P and its product with its transpose");
        view->grab();
        const QPoint point = view->maps()[0].rectOf(Cell{4, 5}).center().toPoint();
        QTest::mouseMove(driver.window().windowHandle(), view->mapTo(&driver.window(), point));
        QTest::mouseClick(view, Qt::LeftButton, {}, point);
        driver.settle();
        QCOMPARE(driver.words("Readout"), QString("row 4, column 5: %1").arg(buildMatrix({}).at(4, 5) ? 0 : 1));
    }

    void anImportHasNoPlaceOnTheMapOfSizes() {
        const Driver driver;
        driver.paste(outputOf("matrix"));
        driver.key(Qt::Key_6, Qt::ControlModifier);
        QVERIFY(!RotationMap::pairOf(driver.recipe().blueprint));
        QVERIFY(!driver.find<QListView>("Triplets")->selectionModel()->hasSelection());
    }

    void aCheckBoxShowsInTheDark() {
        const Driver driver;
        driver.menu("Dark");
        driver.key(Qt::Key_3, Qt::ControlModifier);
        const QImage box = driver.find("Pool seeds")->grab({0, 0, 15, -1}).toImage();
        driver.menu("Light");
        int lightest = 0;
        for (int y = 0; y < box.height(); ++y)
            lightest = std::max(lightest, qGray(box.pixel(6, y)));
        QVERIFY(lightest > 140);
    }

    void everyPageFitsASmallScreen() {
        const Driver driver;
        const QSize room(1920 / 2 - 8, 1080 / 2 - 70);
        driver.window().resize(driver.window().minimumSize());
        for (int page = 0; page < driver.pages().count(); ++page) {
            driver.pages().setCurrentIndex(page);
            driver.settle();
            QCOMPARE(driver.window().size().boundedTo(room), driver.window().size());
            const QWidget* shown = driver.pages().currentWidget();
            QVERIFY2(shown->minimumSizeHint().width() <= shown->width(), qPrintable(shown->windowTitle()));
        }
    }

    void everyControlHasANameAndTabReachesIt() {
        const Driver driver;
        for (int page = 0; page < driver.pages().count(); ++page) {
            driver.pages().setCurrentIndex(page);
            QSet<QWidget*> reached;
            for (int step = 0; step < 60; ++step) {
                QTest::keyClick(driver.window().windowHandle(), Qt::Key_Tab);
                reached << driver.window().focusWidget();
            }
            for (QWidget* widget : driver.window().findChildren<QWidget*>()) {
                if (!widget->isVisible() || !widget->isEnabled() || (widget->focusPolicy() & Qt::TabFocus) == 0 ||
                    widget->focusProxy() != nullptr)
                    continue;
                QVERIFY2(!widget->accessibleName().isEmpty(), widget->metaObject()->className());
                QVERIFY2(reached.contains(widget), qPrintable(widget->accessibleName()));
            }
        }
    }
};

QBQO_SUITE(WindowTest)
#include "window_test.moc"
