#include "comparison.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>
#include <QThread>

#include <cstdio>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

namespace qbqo::bench {
namespace {

constexpr double frameMs = 1000.0 / 60;

/// Keeps the longest time that the window went without answering.
class StallWatch {
public:
    void act(const std::function<void()>& action, int thenWaitMs) {
        time(action);
        for (const QDeadlineTimer wait(thenWaitMs); !wait.hasExpired(); QThread::msleep(1))
            time([] { QCoreApplication::processEvents(); });
    }

    void waitFor(Workspace& workspace) {
        while (workspace.isBusy())
            act([] {}, 10);
    }

    void report(const char* work) {
        std::printf("| %s | %.0f ms | %.1f |\n", work, longestMs_, longestMs_ / frameMs);
        longestMs_ = 0;
    }

private:
    void time(const std::function<void()>& work) {
        QElapsedTimer clock;
        clock.start();
        work();
        longestMs_ = std::max(longestMs_, static_cast<double>(clock.nsecsElapsed()) / 1e6);
    }

    double longestMs_ = 0;
};

} // namespace

void printWindowStalls() {
    const QTemporaryDir settings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    auto window = std::make_unique<MainWindow>();
    window->resize(1360, 800);
    window->show();
    QCoreApplication::processEvents();
    Workspace& workspace = window->workspace();
    Pages& pages = window->pages();
    auto* size = window->findChild<Sidebar*>()->findChild<QSlider*>();
    StallWatch watch;
    std::printf("| In the window | Longest pause | In frames at 60 a second |\n| --- | --- | --- |\n");

    for (int page = 0; page < pages.count(); ++page) {
        watch.act([&] { pages.setCurrentIndex(page); }, 20);
        for (int position = size->minimum(); position <= size->maximum(); position += 2)
            watch.act([&] { size->setValue(position); }, 20);
        watch.waitFor(workspace);
    }
    watch.report("Dragging n up to 65,536, on each page");

    pages.setCurrentWidget(pages.rounds);
    for (const Stride stride : {Stride::Stage, Stride::Column}) {
        pages.rounds->goTo({}, stride);
        auto* steps = pages.rounds->findChild<QSlider*>();
        for (int part = 0; part <= 100; ++part)
            watch.act([&] { steps->setValue(steps->maximum() / 100 * part + steps->maximum() % 100 * part / 100); },
                      20);
    }
    watch.report("Scrubbing the rounds at n = 65,536");

    workspace.fileJobs().enqueue(
        {},
        [held = workspace.snapshot()](const Progress& progress) {
            for (;;) // An export that outlasts all the edits.
                writeMatrix(
                    held.construction->bits(), held.recipe, Which::Forward, MatrixFormat::Csv, [](std::string_view) {},
                    progress);
            return true;
        },
        [](bool) {});
    for (const char* seed : {"5", "6", "7"})
        watch.act([&] { workspace.document().edit({.seed = seed}, {}); }, 2000);
    watch.act([&] { workspace.cancel(); }, 300);
    watch.report("New seeds at n = 65,536 during an export, and cancelling");

    for (const char* seed : {"2", "3", "4"})
        watch.act([&] { workspace.document().edit({.seed = seed}, {}); }, *seed == '2' ? 1500 : 300);
    watch.act([&] { window.reset(); }, 0);
    watch.report("New seeds at n = 65,536, and closing in mid-build");
#ifdef Q_OS_LINUX
    if (rusage usage{}; getrusage(RUSAGE_SELF, &usage) == 0)
        std::printf("\nThe window's peak memory in all of this: %ld MiB.\n\n", usage.ru_maxrss / 1024);
#endif
}

} // namespace qbqo::bench
