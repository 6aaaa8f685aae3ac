#include "startup.h"

#include "terminal.h"
#include "ui/scene/typeset.h"
#include "ui/system/system.h"
#include "ui/window/widgets/desktop.h"

#include <QApplication>

namespace qbqo {
namespace {

struct Startup {
    QString advice;
    QStringList complaints;
};

Startup& startup() {
    static Startup state;
    return state;
}

// Qt gives the reason in warnings, and then aborts with advice to reinstall the program.
void explainMissingWindow(QtMsgType type, const QMessageLogContext&, const QString& message) {
    if (type != QtFatalMsg) {
        startup().complaints << message.trimmed();
        return;
    }
    const bool hasDisplay = !qEnvironmentVariableIsEmpty("DISPLAY") ||
                            !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
                            !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
    const QStringList reasons = startup().complaints.isEmpty() ? QStringList{message} : startup().complaints;
    warn(tr("%1 Qt says:\n  %2\n%3")
             .arg(hasDisplay ? tr("The window cannot open.") : tr("There is no display, so the window cannot open."),
                  reasons.join("\n  "), startup().advice));
    std::_Exit(static_cast<int>(Exit::BadInput));
}

// qbqo needs no runtime folder and no UTF-8 locale, and has a note of its own for a script that no font covers. On
// Windows, its manifest has already asked for what Qt then fails to ask of the scaling.
void dropNeedlessWarnings(QtMsgType, const QMessageLogContext&, const QString& message) {
    if (!message.startsWith("QStandardPaths:") && !message.startsWith("Detected locale") &&
        !message.contains("OpenType support missing") && !message.startsWith("SetProcessDpiAwareness"))
        warn(message);
}

} // namespace

std::unique_ptr<QCoreApplication> startQt(Needs needs, int& count, char** arguments, const QString& advice) {
    qInstallMessageHandler(dropNeedlessWarnings);
    if (needs == Needs::Nothing)
        return std::make_unique<QCoreApplication>(count, arguments);
    if (needs == Needs::Fonts) {
        qputenv("QT_QPA_PLATFORM", platformForFonts());
        for (const char* name : {"QT_QPA_PLATFORMTHEME", "XDG_CURRENT_DESKTOP", "DISPLAY", "QT_SCALE_FACTOR"})
            qunsetenv(name);
        QHashSeed::setDeterministicGlobalSeed(); // Qt writes a PDF's fonts in hash order.
        auto application = std::make_unique<QGuiApplication>(count, arguments);
        addBundledFonts();
        return application;
    }
    chooseWindowPlatform();
    startup().advice = advice;
    qInstallMessageHandler(explainMissingWindow);
    useDesktopFileDialogs();
    auto application = std::make_unique<QApplication>(count, arguments);
    qInstallMessageHandler(dropNeedlessWarnings);
    addBundledFonts();
    substituteMissingSystemFont();
    return application;
}

} // namespace qbqo
