#include "process.h"

#include <QDir>
#include <QFontDatabase>
#include <QStandardPaths>

namespace qbqo::test {
namespace {

// Small installations of TeX and Octave leave out packages that the tests use.
QString missingPartOf(const QString& program) {
    if (program == "octave-cli" && runProgram(program, {"--eval", "pkg load communications"}).exit != 0)
        return "Octave's package communications";
    if (program == "pdflatex") {
        for (const QString file : {"pgfplots.sty", "booktabs.sty", "amssymb.sty", "IEEEtran.cls"}) {
            if (runProgram("kpsewhich", {file}).exit != 0)
                return "LaTeX's " + file;
        }
    }
    return {};
}

QString lookFor(const QString& name) {
    const QString part = name.section(':', 1);
    if (name.startsWith("python:"))
        return runProgram(python(), {"-c", "import " + part}).exit == 0 ? QString() : "Python with " + part;
    if (name.startsWith("font:"))
        return QFontDatabase::families().join('\n').contains(part) ? QString() : "the font " + part;
    return QStandardPaths::findExecutable(name).isEmpty() ? name : missingPartOf(name);
}

QString whatIsMissing(const QString& name) {
    static QHash<QString, QString> known;
    if (!known.contains(name))
        known[name] = lookFor(name);
    return known[name];
}

} // namespace

QString programPath() {
    return qEnvironmentVariable("QBQO_PROGRAM", QBQO_PROGRAM); // Another build can be tested, such as that for Windows.
}

QString python() {
    return runProgram("/usr/bin/python3", {"-c", "import numpy"}).exit == 0 ? "/usr/bin/python3" : "python3";
}

QStringList missingTools(const QStringList& names) {
    QStringList missing;
    for (const QString& name : names)
        missing << whatIsMissing(name);
    missing.removeAll(QString());
    return missing;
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
    // This note is about the machine and not the command. fonts_test looks for it.
    outcome.err.remove(QRegularExpression("qbqo: No font with the widths of .*\n"));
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
    QString text = QString(runProgram("pdftotext", {file, "-"}).out).normalized(QString::NormalizationForm_C);
    for (const QChar ligature : QString("ﬀﬁﬂﬃﬄ")) // DejaVu has these.
        text.replace(ligature, QString(ligature).normalized(QString::NormalizationForm_KC));
    return text;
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
