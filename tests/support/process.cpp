#include "process.h"

#include <QDir>

namespace qbqo::test {

QString programPath() {
    return QBQO_PROGRAM;
}

QString python() {
    return runProgram("python3", {"-c", "import numpy"}).exit == 0 ? "python3" : "/usr/bin/python3";
}

Outcome runProgram(const QString& program, const QStringList& arguments, const std::function<void()>& prepare) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "XDG_SESSION_TYPE", "QT_QPA_PLATFORM"})
        environment.remove(name);
    QProcess process;
    process.setProcessEnvironment(environment);
#ifdef Q_OS_UNIX
    process.setChildProcessModifier(prepare);
#endif
    process.start(program, arguments, QIODevice::ReadOnly);
    if (!process.waitForFinished(300'000))
        return {-1, {}, program + ": " + process.errorString()};
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

Outcome run(const QString& words, const QStringList& more) {
    return runProgram(programPath(), QProcess::splitCommand(words) + more);
}

Scratch::Scratch() {
    if (!folder_.isValid() || !QDir::setCurrent(folder_.path()))
        qFatal("Cannot make a scratch folder");
}

} // namespace qbqo::test
