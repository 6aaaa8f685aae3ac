#include "latex_text.h"

#include "core/support/errors.h"
#include "tex_text.h"
#include "ui/model/strings.h"
#include "ui/scene/user_text.h"

#include <QHash>
#include <QRegularExpression>

#include <span>

namespace qbqo {
namespace {

/// The mathematics for a sign, a Greek letter or a raised digit; empty for any other character.
QString latexSign(const QString& character) {
    if (const QString command = texCommandFor(character); !command.isEmpty() && character != "|")
        return '\\' + command + ' ';
    if (QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹").contains(character))
        return "{}^" + character.normalized(QString::NormalizationForm_KC);
    if (QStringView(u"₀₁₂₃₄₅₆₇₈₉").contains(character))
        return "{}_" + character.normalized(QString::NormalizationForm_KC);
    return character == "−" ? "-" : QString();
}

QString latexCharacter(char32_t code, const QString& whole) {
    QString character = QString::fromUcs4(&code, 1);
    if (texPunctuation().contains(character))
        return texPunctuation()[character];
    if (QStringView(u"#$%&_{}").contains(character))
        return '\\' + character;
    if (const QString sign = latexSign(character); !sign.isEmpty())
        return '$' + sign.trimmed() + '$';
    if (QStringView(u"\"«»ÐðÞþĄąĐđĘęĮįŊŋŲų").contains(character)) // LaTeX's default encoding lacks these.
        return R"({\fontencoding{T1}\selectfont )" + character + '}';
    if (!latexKnows(code))
        refuseInput(
            tr("pdflatex cannot set \"%1\" in %2. Name the rows with --label and leave that column out, or write the "
               "table as CSV or Markdown.")
                .arg(character, quotedText(whole)),
            "label");
    return character;
}

QString latexWords(const QString& words) {
    QString tex;
    for (const char32_t code : words.normalized(QString::NormalizationForm_C).toUcs4())
        tex += latexCharacter(code, words);
    return tex;
}

QString latexFormula(std::span<const Run> runs);

QString latexOfMathRun(const Run& run) {
    const auto part = [&](int index) { return '{' + latexFormula(run.parts[index].runs) + '}'; };
    const QString letters = run.text.normalized(QString::NormalizationForm_KC);
    switch (run.form) {
    case Form::Blackboard: return R"(\mathbb{)" + letters + '}';
    case Form::Calligraphic: return R"(\mathcal{)" + letters + '}';
    case Form::Typewriter: return R"(\mathtt{)" + letters + '}';
    case Form::Group: return part(0);
    case Form::Fraction: return R"(\frac)" + part(0) + part(1);
    case Form::Root: return R"(\sqrt)" + part(0);
    case Form::Overline: return R"(\overline)" + part(0);
    default: break;
    }
    static const QRegularExpression ordinary(R"(\A[A-Za-z0-9 +\-=(),./<>|\[\]]\z)");
    QString tex;
    for (const char32_t code : run.text.toUcs4()) {
        const QString character = QString::fromUcs4(&code, 1);
        if (character.contains(ordinary))
            tex += character;
        else if (const QString sign = latexSign(character); !sign.isEmpty())
            tex += sign;
        else
            tex += R"(\mbox{)" + latexCharacter(code, run.text) + '}';
    }
    if (run.bold)
        return R"(\mathbf{)" + tex + '}';
    const bool hasUprightLetters = !run.italic && run.text.contains(QRegularExpression("[A-Za-z]"));
    return hasUprightLetters ? R"(\mathrm{)" + tex + '}' : tex;
}

QString latexFormula(std::span<const Run> runs) {
    QString tex;
    std::vector<Level> scriptsOfBase;
    for (auto run = runs.begin(); run != runs.end();) {
        const Level level = run->level;
        QString part;
        for (; run != runs.end() && run->level == level; ++run)
            part += latexOfMathRun(*run);
        if (level == Level::Base) {
            scriptsOfBase.clear();
            tex += part;
            continue;
        }
        if (tex.isEmpty() || std::ranges::count(scriptsOfBase, level) > 0) // TeX takes one script of each kind.
            tex += "{}";
        scriptsOfBase.push_back(level);
        tex += (level == Level::Above ? "^{" : "_{") + part + '}';
    }
    return tex.replace(QRegularExpression(R"( +(?=[\^_}]|\z))"), ""); // They only ended a command's name.
}

/// Signs and digits between variables belong to their formula.
bool isMathematics(const Run& run) {
    static const QRegularExpression signsAndDigits(R"(\A[+−][\d+−]*\z)");
    return run.italic || run.bold || run.level != Level::Base || run.form != Form::Plain ||
           run.text.contains(signsAndDigits);
}

} // namespace

QString latexOf(const Text& text) {
    QString tex;
    for (auto run = text.runs.begin(); run != text.runs.end();) {
        const auto end = std::find_if_not(run, text.runs.end(), isMathematics);
        if (end == run)
            tex += latexWords((run++)->text);
        else
            tex += '$' + latexFormula({std::exchange(run, end), end}) + '$';
    }
    // A bracket or a star would otherwise belong to the line's end before it.
    return tex.startsWith('[') || tex.startsWith('*') ? "{}" + tex : tex;
}

} // namespace qbqo
