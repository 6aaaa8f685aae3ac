#include "comparison.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>
#include <QThread>

#include <cstdio>
#include <ctime>
#include <numeric>

namespace qbqo::bench {
namespace {

void waitUntilIdle(Workspace& workspace) {
    do {
        QThread::msleep(50);
        QCoreApplication::processEvents();
    } while (workspace.isBusy());
}

/// So that a frame that was never painted is not taken for a quick one.
class PaintCount : public QObject {
public:
    PaintCount() { qApp->installEventFilter(this); }

    int paints = 0;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::Paint && qobject_cast<Canvas*>(watched) != nullptr)
            ++paints;
        return false;
    }
};

/// The slider is held, so each new position is one frame of a motion: it is laid out and painted, with the algorithm.
double millisecondsOfFrame(QSlider& slider, int tick) {
    std::array<double, 3> times{};
    for (double& time : times) {
        slider.setSliderPosition(tick + 1);
        QCoreApplication::processEvents();
        PaintCount count;
        QElapsedTimer clock;
        clock.start();
        slider.setSliderPosition(tick);
        QCoreApplication::processEvents();
        time = static_cast<double>(clock.nsecsElapsed()) / 1e6;
        if (count.paints < 2)
            qFatal("The step and the algorithm were not both painted");
    }
    std::ranges::sort(times);
    return times[1];
}

/// Over the last round and the closing steps, from the shortest frame to the longest.
std::vector<double> frameTimes(MainWindow& window, int n) {
    constexpr int stepsTimed = 8;
    constexpr int framesOfStep = 25;
    window.workspace().document().reset({{{.n = n}}});
    waitUntilIdle(window.workspace());
    QSlider& slider = *window.pages().rounds->findChild<QSlider*>();
    const int ticksOfStep = slider.singleStep();
    std::vector<double> times;
    for (int step = stepsTimed; step > 0; --step) {
        const int start = slider.maximum() - step * ticksOfStep;
        slider.setValue(start + ticksOfStep);
        waitUntilIdle(window.workspace());
        slider.setSliderDown(true);
        for (int frame = 0; frame < framesOfStep; ++frame)
            times.push_back(millisecondsOfFrame(slider, start + 1 + frame * ticksOfStep / framesOfStep));
        slider.setSliderDown(false);
    }
    std::ranges::sort(times);
    return times;
}

double meanOf(const std::vector<double>& times) {
    return std::reduce(times.begin(), times.end()) / static_cast<double>(times.size());
}

double processorMillisecondsAtRest(int seconds) {
    QEventLoop loop;
    QTimer::singleShot(1000 * seconds, &loop, &QEventLoop::quit);
    const std::clock_t start = std::clock();
    loop.exec();
    return 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

} // namespace

void printMotion() {
    constexpr double mostMilliseconds = 16;
    constexpr double mostTimesLonger = 2;
    constexpr int secondsAtRest = 5;
    const QTemporaryDir settings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    MainWindow window;
    window.resize(1920, 1080);
    window.show();
    window.pages().setCurrentWidget(window.pages().rounds);

    std::printf("| A frame in mid-motion | Mean | Longest | Times those of n = 256 | Target | |\n"
                "| --- | --- | --- | --- | --- | --- |\n");
    const std::vector<double> usual = frameTimes(window, paperLargestSize);
    for (const int n : {8, 16, paperLargestSize, maxSize}) {
        const std::vector<double> times = n == paperLargestSize ? usual : frameTimes(window, n);
        const double meanRatio = meanOf(times) / meanOf(usual);
        const double longestRatio = times.back() / usual.back();
        const bool isMet =
            n == maxSize ? std::max(meanRatio, longestRatio) <= mostTimesLonger : times.back() < mostMilliseconds;
        std::printf("| n = %d | %.1f ms | %.1f ms | %.1f, %.1f | %s | %s |\n", n, meanOf(times), times.back(),
                    meanRatio, longestRatio, n == maxSize ? "at most 2×" : "under 16 ms", isMet ? "met" : "MISSED");
    }
    window.pages().advance(-1);
    window.pages().rounds->findChild<Transport*>()->finish();
    waitUntilIdle(window.workspace());
    processorMillisecondsAtRest(secondsAtRest); // Until what the edits have left to save is saved.
    std::printf("\nProcessor time in %d s at rest after a motion: %.1f ms.\n\n", secondsAtRest,
                processorMillisecondsAtRest(secondsAtRest));
}

} // namespace qbqo::bench
