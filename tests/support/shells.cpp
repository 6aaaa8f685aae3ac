#include "shells.h"

#include <QRegularExpression>

#include <optional>

namespace qbqo::test {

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

QStringList awkwardWords() {
    return {R"(The "best" of $P_{a,b}$, 50% & more)",
            R"("a b")",
            R"(%PATH% %OS:W=x% $env:PATH $(exit) `n !x!)",
            R"(x^8+x^4+1 | "a" > out.txt & (b) < c)",
            R"(it's ‘so’ “here”; #1 @a {b} 0,0,64 -1.5)",
            R"(C:\a b\)",
            R"(\"\\" Gjøsteen ⊕ α)"};
}

QString randomAwkwardWord(std::mt19937& random) {
    const QString alphabet = R"(ab1-  \\\"""%%^&|<>()$`'‘’“,;.=#@!α)";
    QString word;
    for (auto length = random() % 9; length > 0; --length)
        word += alphabet[static_cast<qsizetype>(random() % alphabet.size())];
    return word;
}

} // namespace qbqo::test
