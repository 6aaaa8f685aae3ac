#include "suites.h"
#include "ui/scene/typeset.h"
#include "ui/system/job_runner.h"
#include "ui/system/system.h"

#include <QApplication>
#include <QTest>

namespace {

/// Fails the running test when a paint starts any work.
class WatchfulApplication : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override {
        if (event->type() != QEvent::Paint)
            return QApplication::notify(receiver, event);
        const qint64 before = qbqo::JobRunner::startedInAll();
        const bool isHandled = QApplication::notify(receiver, event);
        if (qbqo::JobRunner::startedInAll() != before)
            QTest::qFail("A paint event started work", __FILE__, __LINE__);
        return isHandled;
    }
};

} // namespace

int main(int count, char** arguments) {
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("QT_QPA_PLATFORM", "offscreen").toUtf8());
    // The tests must not reach the desktop of whoever runs them.
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qunsetenv("XDG_CURRENT_DESKTOP");
    qputenv("DBUS_SESSION_BUS_ADDRESS", "disabled:");
    auto application = std::make_unique<WatchfulApplication>(count, arguments);
    QCoreApplication::setAttribute(Qt::AA_Use96Dpi);
    qbqo::addBundledFonts();
    qbqo::substituteMissingSystemFont();
    const int status = qbqo::test::runSuite(count, arguments);
    application.reset();
    return qbqo::finishProcess(status);
}
