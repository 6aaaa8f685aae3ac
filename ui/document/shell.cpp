#include "shell.h"

#include "ui/model/strings.h"

#include <QRegularExpression>

namespace qbqo {
namespace {

QString eachAs(QString (*spell)(QString), QStringList words) {
    std::ranges::transform(words, words.begin(), spell);
    return words.join(' ');
}

QString posixWord(QString word) {
    static const QRegularExpression plainWord(R"(\A[\w.,+=-]+\z)");
    if (plainWord.match(word).hasMatch())
        return word;
    return "'" + word.replace("'", R"('\'')") + "'";
}

// PowerShell takes a comma for a list, and splits a word such as -1.5 at its full stop.
bool isPlainOnWindows(const QString& word) {
    static const QRegularExpression plainWord(R"(\A(--?\w[\w-]*|\w[\w.+=-]*)\z)");
    return plainWord.match(word).hasMatch();
}

/// A Windows program gets one string, and splits it by the rules of CommandLineToArgvW.
QString windowsWord(QString word) {
    static const QRegularExpression beforeAQuote(R"re((\\*)")re");
    static const QRegularExpression atTheEnd(R"((\\+)\z)");
    if (isPlainOnWindows(word))
        return word;
    return '"' + word.replace(atTheEnd, R"(\1\1)").replace(beforeAQuote, R"(\1\1\")") + '"';
}

// cmd.exe takes \" for the end of the quotation, and expands %NAME% even inside one. Such a word gets a caret before
// all that cmd.exe acts on, its quotation marks too. The caret after each % leaves no name that could be defined.
QString commandPromptWord(QString word) {
    static const QRegularExpression unsafeInQuotes(R"(["%])");
    static const QRegularExpression special(R"((["%^&|<>()]|(?<=%).))");
    if (word.contains('\n') || word.contains('\r'))
        refuseInput(tr("Command Prompt cannot take text with a line break. Copy the command for PowerShell."));
    if (!word.contains(unsafeInQuotes))
        return windowsWord(word);
    return windowsWord(std::move(word)).replace(special, R"(^\1)");
}

// PowerShell takes curly single quotation marks for straight ones.
QString powerShellWord(QString word) {
    static const QRegularExpression singleQuote("(['‘’‚‛])");
    if (isPlainOnWindows(word))
        return word;
    return "'" + word.replace(singleQuote, R"(\1\1)") + "'";
}

// Its versions differ in how they hand on these words, even after --%. Start-Process hands on one string as it is.
QString powerShellLine(const QString& program, const QStringList& words) {
    static const QRegularExpression handedOnWrongly(R"("|\\\z|\A\z|\A--%\z)");
    if (words.filter(handedOnWrongly).isEmpty())
        return program + ' ' + eachAs(powerShellWord, words);
    return "Start-Process " + program + " -NoNewWindow -Wait -ArgumentList " +
           powerShellWord(eachAs(windowsWord, words));
}

} // namespace

QString shellLine(Shell shell, const QString& program, const QStringList& words) {
    switch (shell) {
    case Shell::PowerShell: return powerShellLine(program, words);
    case Shell::CommandPrompt: return program + ' ' + eachAs(commandPromptWord, words);
    default: return program + ' ' + eachAs(posixWord, words);
    }
}

qsizetype longestLineIn(Shell shell) {
    switch (shell) {
    case Shell::PowerShell: return 32'000; // Windows' limit, less room for the program's path.
    case Shell::CommandPrompt: return 8191;
    default: return 100'000;
    }
}

} // namespace qbqo
