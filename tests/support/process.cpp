#include "process.h"

#include <QDir>

namespace qbqo::test {

QString programPath() {
    return qEnvironmentVariable("QBQO_PROGRAM", QBQO_PROGRAM); // Another build can be tested, such as that for Windows.
}

QString python() {
    return runProgram("/usr/bin/python3", {"-c", "import numpy"}).exit == 0 ? "/usr/bin/python3" : "python3";
}

Outcome runProgram(const QString& program, const QStringList& arguments,
                   [[maybe_unused]] const std::function<void()>& prepare) {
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
    Outcome outcome = runProgram(programPath(), QProcess::splitCommand(words) + more);
    if (outcome.err.contains("QPainter") || outcome.err.contains("QPaintDevice"))
        QTest::qFail(qPrintable("Qt warned about painting: " + outcome.err), __FILE__, __LINE__);
    return outcome;
}

QJsonObject Outcome::json() const {
    QJsonObject object = QJsonDocument::fromJson(out).object();
    if (exit < 0 || object.isEmpty())
        QTest::qFail(qPrintable("No JSON came: " + err), __FILE__, __LINE__);
    return object;
}

QByteArray outputOf(const QString& words, const QStringList& more) {
    const Outcome outcome = run(words, more);
    if (outcome.exit != 0 || outcome.out.isEmpty())
        QTest::qFail(qPrintable("qbqo " + words + " failed: " + outcome.err), __FILE__, __LINE__);
    return outcome.out;
}

Outcome runShell(const QString& script) {
    return runProgram("sh", {"-c", script, programPath()});
}

Outcome pdflatex(const QString& file) {
    return runProgram("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", file});
}

QString textOfPdf(const QString& file) {
    return QString(runProgram("pdftotext", {file, "-"}).out).normalized(QString::NormalizationForm_C);
}

Scratch::Scratch() {
    if (!folder_.isValid() || !QDir::setCurrent(folder_.path()))
        qFatal("Cannot make a scratch folder");
}

// Windows cannot remove the working folder.
Scratch::~Scratch() {
    if (QDir::current() == QDir(folder_.path()))
        QDir::setCurrent(QDir::tempPath());
}

} // namespace qbqo::test
