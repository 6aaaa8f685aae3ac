#include "tests/support/process.h"
#include "tests/support/shells.h"
#include "ui/document/command_line.h"
#include "ui/document/shell.h"

#include <QDir>

using namespace qbqo;
using namespace qbqo::test;

class ShellTest : public QObject {
    Q_OBJECT

    static Outcome runIn(const QString& shell, const QString& line) {
        if (shell == "sh")
            return runProgram(shell, {"-c", line});
#ifdef Q_OS_WIN
        if (shell == "cmd") {
            QProcess prompt;
            prompt.setNativeArguments("/d /c " + line); // Qt would quote it.
            prompt.start(shell, QStringList());
            prompt.waitForFinished();
            return {prompt.exitCode(), prompt.readAllStandardOutput(), prompt.readAllStandardError()};
        }
#endif
        const QByteArray wide(reinterpret_cast<const char*>(line.utf16()), 2 * line.size());
        return runProgram(shell, {"-NoProfile", "-EncodedCommand", wide.toBase64()});
    }

    Scratch scratch_;

private slots:
    void plainWordsStayPlain() {
        const Contents contents{recipeWith({.n = "32", .poly = "x^8+x^4+x^3+x+1"}), {.caption = "$P$ at n = 32"}};
        const QString start = "qbqo figure --n 32 ";
        QVERIFY(commandLineFor(contents, Shell::PowerShell).startsWith(start));
        QVERIFY(commandLineFor(contents, Shell::PowerShell).endsWith(" --caption '$P$ at n = 32' -o figure.pdf"));
        QVERIFY(commandLineFor(contents, Shell::CommandPrompt).endsWith(R"( --caption "$P$ at n = 32" -o figure.pdf)"));
        QCOMPARE(shellLine(Shell::CommandPrompt, "qbqo", {"--poly", "x^4+x+1"}), R"(qbqo --poly "x^4+x+1")");
    }

    void anyWordsComeBackWhenTheLineIsSplit() {
        std::mt19937 random(28);
        for (int trial = 0; trial < 5000; ++trial) {
            const QStringList words =
                trial == 0 ? awkwardWords() : QStringList{randomAwkwardWord(random), randomAwkwardWord(random)};
            const QStringList expected = QStringList{"qbqo"} + words;
            QCOMPARE(splitAsWindows(afterCommandPrompt(shellLine(Shell::CommandPrompt, "qbqo", words))), expected);
            QCOMPARE(splitAsPowerShell(shellLine(Shell::PowerShell, "qbqo", words)), expected);
        }
    }

    void whatCommandPromptCannotTakeIsRefused() {
        const Contents twoLines{{}, {.caption = "one\ntwo"}};
        VERIFY_REFUSED(commandLineFor(twoLines, Shell::CommandPrompt), "line break");
        QVERIFY(splitAsPowerShell(commandLineFor(twoLines, Shell::PowerShell)).contains("one\ntwo"));
        const Contents longRows{recipeWith({.ownRows = seededPermutations(1024, 1, 3)})};
        VERIFY_REFUSED(commandLineFor(longRows, Shell::CommandPrompt), "--from");
        QVERIFY(commandLineFor(longRows, Shell::PowerShell).size() > 8191);
    }

    // Whichever of them this machine has.
    void aRealShellGivesTheProgramItsCaption_data() {
        QTest::addColumn<QString>("program");
        QTest::addColumn<Shell>("shell");
        QTest::addRow("the system's") << (systemShells().size() == 1 ? "sh" : "cmd") << systemShells().back();
        for (const char* program : {"powershell", "pwsh"}) {
            if (runIn(program, "6 * 7").out.startsWith("42")) // Wine has one that does nothing.
                QTest::newRow(program) << program << Shell::PowerShell;
        }
    }

    void aRealShellGivesTheProgramItsCaption() {
        QFETCH(const QString, program);
        QFETCH(const Shell, shell);
        const QString folder = QDir::toNativeSeparators(QFileInfo(programPath()).path());
        qputenv("PATH", (folder + QDir::listSeparator() + qEnvironmentVariable("PATH")).toLocal8Bit());
        for (const QString& caption : awkwardWords()) {
            // Wine's cmd, unlike that of Windows, expands variables once more after it has taken out the carets.
            if (qEnvironmentVariableIsSet("WINECONFIGDIR") && caption.contains("%PATH%"))
                continue;
            QFile::remove("said.qbqo");
            const QString line = shellLine(shell, "qbqo", {"save", "--caption", caption, "-o", "said.qbqo"});
            const Outcome outcome = runIn(program, line);
            QVERIFY2(QFile::exists("said.qbqo"), qPrintable(line + '\n' + outcome.err + outcome.out));
            QCOMPARE(parseDocument(contentsOf("said.qbqo")).look.caption, caption);
        }
    }
};

QBQO_SUITE(ShellTest)
#include "shell_test.moc"
