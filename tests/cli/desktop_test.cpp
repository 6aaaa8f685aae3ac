#include "tests/support/process.h"
#include "ui/window/widgets/desktop.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusVariant>
#include <QDBusVirtualObject>
#include <QDir>
#include <QScopeGuard>
#include <future>

using namespace qbqo;
using namespace qbqo::test;

namespace {

/// Answers as a desktop that prefers dark windows, and has a file chooser.
class StandInPortal : public QDBusVirtualObject {
public:
    std::atomic<int> reads = 0;

    QString introspect(const QString&) const override { return {}; }

    bool handleMessage(const QDBusMessage& message, const QDBusConnection& connection) override {
        reads += message.member() == "Read" ? 1 : 0;
        const QVariant one = QVariant::fromValue(QDBusVariant(1U));
        return connection.send(
            message.createReply(message.member() == "Read" ? QVariant::fromValue(QDBusVariant(one)) : one));
    }
};

} // namespace

class DesktopTest : public QObject {
    Q_OBJECT

    static auto stopping(QProcess& process) {
        return qScopeGuard([&process] {
            process.terminate();
            process.waitForFinished();
        });
    }

    Scratch scratch_;

private slots:
    void opensNativelyUnderWayland() {
        SKIP_WITHOUT("weston");
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "QT_QPA_PLATFORM", "WAYLAND_DISPLAY"})
            environment.remove(name);
        for (const char* name : {"XDG_RUNTIME_DIR", "XDG_CONFIG_HOME", "XDG_DATA_HOME"})
            environment.insert(name, QDir::currentPath());
        QProcess weston;
        weston.setProcessEnvironment(environment);
        weston.start("weston",
                     {"--backend=headless-backend.so", "--shell=kiosk-shell.so", "--socket=test", "--no-config"});
        const auto stopWeston = stopping(weston);
        QTRY_VERIFY2_WITH_TIMEOUT(QFileInfo::exists("test"), weston.readAllStandardError(), 30'000);

        environment.insert("WAYLAND_DISPLAY", "test");
        environment.insert("WAYLAND_DEBUG", "client");
        QProcess window;
        window.setProcessEnvironment(environment);
        window.start(programPath());
        const auto stopWindow = stopping(window);
        QString talk;
        const auto hasDrawn = [&] {
            return (talk += window.readAllStandardError())
                .contains(QRegularExpression(R"(wl_surface.\d+\.attach\(wl_buffer)"));
        };
        QTRY_VERIFY2_WITH_TIMEOUT(hasDrawn(), qPrintable(talk.right(600)), 60'000);
        QVERIFY(talk.contains(R"(set_app_id("org.qbqo.qbqo"))") && talk.contains("set_title(\"Untitled"));
    }

    void aScreenReaderAndKeysAreEnough() {
        SKIP_WITHOUT("xvfb-run", "xdotool", "dbus-run-session", "python:pyatspi");
        const QString folder = QDir::currentPath();
        VERIFY_RAN(
            runProgram("env", {"QT_QPA_PLATFORM=xcb", "QT_LINUX_ACCESSIBILITY_ALWAYS_ON=1", "XDG_RUNTIME_DIR=" + folder,
                               "XDG_CONFIG_HOME=" + folder, "XDG_DATA_HOME=" + folder, "GSETTINGS_BACKEND=memory",
                               "xvfb-run", "-a", "-s", "-screen 0 1366x768x24", "dbus-run-session", python(),
                               sourcePath("tests/cli/screen_reader.py"), programPath()}));
    }

    void givesQtsReasonWhenNoWindowCanOpen() {
        const Outcome outcome = runShell(R"(QT_QPA_PLATFORM=nonesuch "$0")");
        QVERIFY2(outcome.exit == 2 && outcome.err.contains("cannot open") &&
                     outcome.err.contains("plugin \"nonesuch\""),
                 qPrintable(outcome.err));
        QVERIFY(!outcome.err.contains("no display"));
    }

    void followsTheDesktopsPortal() {
        SKIP_WITHOUT("dbus-daemon");
        QProcess daemon;
        daemon.start("dbus-daemon", {"--session", "--nofork", "--print-address",
                                     "--address=unix:path=" + QDir::current().filePath("bus")});
        const auto stopDaemon = stopping(daemon);
        QVERIFY(daemon.waitForReadyRead());
        const QByteArray address = daemon.readLine().trimmed();
        qputenv("DBUS_SESSION_BUS_ADDRESS", address);
        QDBusConnection bus = QDBusConnection::connectToBus(QString(address), "portal");
        StandInPortal portal;
        QVERIFY(bus.registerVirtualObject("/org/freedesktop/portal/desktop", &portal));
        QVERIFY(bus.registerService("org.freedesktop.portal.Desktop"));

        const std::future probe = std::async(std::launch::async, useDesktopFileDialogs); // This thread has to answer.
        QTRY_VERIFY(probe.wait_for(std::chrono::seconds(0)) == std::future_status::ready);
        QCOMPARE(qgetenv("QT_QPA_PLATFORMTHEME"), "xdgdesktopportal");
        const DesktopScheme scheme(nullptr);
        QTRY_VERIFY(scheme.isDark());
        // A process of its own, in which nothing has used Qt's D-Bus types before.
        QProcess window;
        window.start(
            "sh", {"-c", R"(XDG_CONFIG_HOME=$PWD XDG_DATA_HOME=$PWD QT_QPA_PLATFORMTHEME= exec "$0")", programPath()});
        const auto stopWindow = stopping(window);
        QTRY_VERIFY_WITH_TIMEOUT(portal.reads == 2, 60'000);
        QTest::qWait(1500);
        QCOMPARE(window.readAllStandardError(), "");

        QDBusMessage change = QDBusMessage::createSignal("/org/freedesktop/portal/desktop",
                                                         "org.freedesktop.portal.Settings", "SettingChanged");
        QVERIFY(bus.send(change << "org.freedesktop.appearance"
                                << "color-scheme" << QVariant::fromValue(QDBusVariant(2U))));
        QTRY_VERIFY(!scheme.isDark());
    }
};

QBQO_SUITE(DesktopTest)
#include "desktop_test.moc"
