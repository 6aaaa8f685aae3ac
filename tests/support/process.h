#pragma once

#include "support.h"

#include <QProcess>
#include <QTemporaryDir>

namespace qbqo::test {

struct Outcome {
    int exit = -1; ///< −1 after a crash.
    QByteArray out;
    QString err;

    /// Fails the test when the output is no JSON object.
    QJsonObject json() const;
};

QString programPath();

/// A Python that has NumPy.
QString python();

/// Those that this machine lacks. A name is a program, or "python:" and a module, or "font:" and a family.
QStringList missingTools(const QStringList& names);

/// Runs a program in the working folder, with no display. `prepare` runs in the child before it starts.
Outcome runProgram(const QString& program, const QStringList& arguments, const std::function<void()>& prepare = {});

/// The words are split as a shell would, with double quotation marks.
Outcome run(const QString& words, const QStringList& more = {});

/// What a run prints. It fails the test unless the program exits with 0, so that two crashes never agree.
QByteArray outputOf(const QString& words, const QStringList& more = {});

/// A line of sh, in which $0 is the program.
Outcome runShell(const QString& script);

Outcome pdflatex(const QString& file);
QString textOfPdf(const QString& file);

/// An empty working folder, for as long as it lives.
class Scratch {
public:
    Scratch();
    ~Scratch();

private:
    QTemporaryDir folder_;
};

} // namespace qbqo::test

/// Passes when the program exits with 0, and shows what it said otherwise.
#define VERIFY_RAN(outcome)                                                                                            \
    do {                                                                                                               \
        const qbqo::test::Outcome ran_ = (outcome);                                                                    \
        QVERIFY2(ran_.exit == 0, qPrintable(ran_.err + ran_.out.right(1500)));                                         \
    } while (false)

/// Skips the rest of a test if one of these tools is missing. ./run.sh test lists such tests by these words.
#define SKIP_WITHOUT(...)                                                                                              \
    do {                                                                                                               \
        if (const QStringList missing_ = qbqo::test::missingTools({__VA_ARGS__}); !missing_.isEmpty())                 \
            QSKIP(qPrintable("Missing here: " + missing_.join(", ")));                                                 \
    } while (false)
