#include "tests/support/process.h"
#include "ui/document/command_line.h"
#include "ui/document/shell.h"

#include <QDir>

#include <random>

using namespace qbqo;
using namespace qbqo::test;

namespace {

/// By Microsoft's rules for CommandLineToArgvW.
QStringList splitAsWindows(const QString& line) {
    QStringList words;
    std::optional<QString> word;
    bool isQuoted = false;
    qsizetype backslashes = 0;
    for (const QChar character : line + ' ') {
        if (character == '\\') {
            ++backslashes;
            continue;
        }
        const qsizetype before = std::exchange(backslashes, 0);
        const bool isGap = !isQuoted && (character == ' ' || character == '\t');
        if (before > 0 || !isGap)
            word = word.value_or("") + QString(character == '"' ? before / 2 : before, '\\');
        if (isGap && word)
            words << *std::exchange(word, std::nullopt);
        else if (character == '"' && before % 2 == 0)
            isQuoted = !isQuoted;
        else if (!isGap)
            word = word.value_or("") + character;
    }
    return words;
}

/// What cmd.exe leaves of a line. Empty where it would expand a variable, redirect, or start another command.
QString afterCommandPrompt(const QString& line) {
    if (line.contains(QRegularExpression("%[^^]")))
        return {};
    QString left;
    bool isQuoted = false;
    for (qsizetype index = 0; index < line.size(); ++index) {
        if (!isQuoted && QString("&|<>").contains(line[index]))
            return {};
        isQuoted = isQuoted != (line[index] == '"');
        if (!isQuoted && line[index] == '^')
            ++index;
        left += line[index];
    }
    return left;
}

/// The words of a line of PowerShell that has only bare words and strings in single quotation marks.
QStringList splitAsPowerShell(const QString& line) {
    static const QRegularExpression word(R"(\G(?:'((?:[^'‘’‚‛]|['‘’‚‛]{2})*)'|([\w.+=-]+))(?: |\z))");
    static const QRegularExpression doubledQuote("['‘’‚‛](.)");
    QStringList words;
    for (const QRegularExpressionMatch& match : word.globalMatch(line))
        words << match.captured(1).replace(doubledQuote, R"(\1)") + match.captured(2);
    if (words.value(0) == "Start-Process" && words.size() == 6)
        return splitAsWindows(words[1] + ' ' + words.back());
    // Windows PowerShell 5 puts double quotation marks around a word with a space, and escapes nothing.
    for (QString& each : words) {
        if (each.contains(QRegularExpression(R"(\s)")))
            each = '"' + each + '"';
    }
    return splitAsWindows(words.join(' '));
}

} // namespace

class ShellTest : public QObject {
    Q_OBJECT

    static QStringList awkwardWords() {
        return {R"(The "best" of $P_{a,b}$, 50% & more)",
                R"("a b")",
                R"(%PATH% %OS:W=x% $env:PATH $(exit) `n !x!)",
                R"(x^8+x^4+1 | "a" > out.txt & (b) < c)",
                R"(it's ‘so’ “here”; #1 @a {b} 0,0,64 -1.5)",
                R"(C:\a b\)",
                R"(\"\\" Gjøsteen ⊕ α)"};
    }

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
        const QString alphabet = R"(ab1-  \\\"""%%^&|<>()$`'‘’“,;.=#@!α)";
        std::mt19937 random(28);
        for (int trial = 0; trial < 5000; ++trial) {
            QStringList words = trial == 0 ? awkwardWords() : QStringList(1 + random() % 3, QString());
            for (QString& word : words) {
                for (auto length = random() % 9; length > 0; --length)
                    word += alphabet[static_cast<qsizetype>(random() % alphabet.size())];
            }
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
