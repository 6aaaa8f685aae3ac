#include "tex_text.h"

#include "core/support/errors.h"
#include "ui/document/strings.h"

#include <QHash>

namespace qbqo {
namespace {

const QHash<QString, QString>& commands() {
    static const QHash<QString, QString> table = [] {
        QHash<QString, QString> all{{"\\", R"(\textbackslash{})"},
                                    {"~", R"(\textasciitilde{})"},
                                    {"^", R"(\textasciicircum{})"},
                                    {"'", R"(\textquotesingle{})"},
                                    {"`", R"(\textasciigrave{})"},
                                    {"\"", R"(\textquotedbl{})"},
                                    {"<", R"(\textless{})"},
                                    {">", R"(\textgreater{})"},
                                    {"|", R"(\textbar{})"},
                                    {"-", "-{}"},
                                    {",", ",{}"},
                                    {" ", "\\ "},
                                    {QString(QChar::Nbsp), "~"},
                                    {"…", R"(\dots{})"},
                                    {"–", "--{}"},
                                    {"—", "---{}"},
                                    {"‘", "`{}"},
                                    {"’", "'{}"},
                                    {"“", "``{}"},
                                    {"”", "''{}"},
                                    {"€", R"(\texteuro{})"},
                                    {"−", "$-$"},
                                    {"ᵀ", R"(\textsuperscript{T})"},
                                    {"⁻", "$^{-}$"}};
        for (const QChar special : QString("#$%&_{}"))
            all[special] = QString("\\") + special;
        const auto addSymbols = [&](const QString& symbols, const QString& names) {
            const QStringList list = names.split(' ');
            for (qsizetype i = 0; i < symbols.size(); ++i)
                all[symbols[i]] = "$\\" + list[i] + "$";
        };
        addSymbols("×·≡≠≤≥≈←→⊕∈∞", "times cdot equiv neq leq geq approx leftarrow rightarrow oplus in infty");
        addSymbols("αβγδεζηθικλμνξπρστυφχψω", "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu "
                                              "nu xi pi rho sigma tau upsilon varphi chi psi omega");
        addSymbols("ΓΔΘΛΞΠΣΦΨΩ", "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega");
        for (int digit = 0; digit < 10; ++digit) {
            all[QString("⁰¹²³⁴⁵⁶⁷⁸⁹").at(digit)] = QString(R"(\textsuperscript{%1})").arg(digit);
            all[QString("₀₁₂₃₄₅₆₇₈₉").at(digit)] = QString(R"(\textsubscript{%1})").arg(digit);
        }
        return all;
    }();
    return table;
}

// LaTeX reads the Latin-1 and Latin Extended-A letters from UTF-8, but for a few that T1 has no glyph for.
bool latexKnows(char32_t character) {
    return character < 0x17F && !QStringView(u"ĦħĸĿŀŉŦŧ").contains(QChar(static_cast<char16_t>(character)));
}

QString escaped(const QString& text) {
    QString tex;
    for (const char32_t character : text.toUcs4()) {
        const QString one = QString::fromUcs4(&character, 1);
        if (!commands().contains(one) && !latexKnows(character))
            throw InputError(tr("pdflatex cannot set \"%1\". Leave it out of the caption, or export the figure as PDF.")
                                 .arg(one)
                                 .toStdString(),
                             "caption");
        tex += commands().value(one, one);
    }
    return tex;
}

} // namespace

QString texOf(const Text& text) {
    QString tex;
    Level level = Level::Base;
    const auto moveTo = [&](Level next) {
        if (next == level)
            return;
        tex += level == Level::Base ? "${}" : "}}";
        tex += next == Level::Base ? "$" : next == Level::Below ? R"(_{\mbox{\qbqoscript )" : R"(^{\mbox{\qbqoscript )";
        level = next;
    };
    for (const Run& run : text.runs) {
        moveTo(run.level);
        tex += run.italic ? R"(\textit{)" + escaped(run.text) + "}" : escaped(run.text);
    }
    moveTo(Level::Base);
    return tex;
}

} // namespace qbqo
