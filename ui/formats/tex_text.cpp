#include "tex_text.h"

#include "core/support/errors.h"
#include "ui/model/strings.h"

#include <QHash>

namespace qbqo {
namespace {

const QHash<QString, QString>& commands() {
    static const QHash<QString, QString> table = [] {
        QHash<QString, QString> all{{"'", R"(\textquotesingle{})"},
                                    {"`", R"(\textasciigrave{})"},
                                    {"\"", R"(\textquotedbl{})"},
                                    {"-", "-{}"},
                                    {",", ",{}"},
                                    {" ", "\\ "},
                                    {QString(QChar::Nbsp), "~"},
                                    {"…", R"(\dots{})"},
                                    {"€", R"(\texteuro{})"},
                                    {"ℓ", R"(\qbqoglyph{cmmi10}{\char96})"},
                                    {"ᵀ", R"(\qbqoscripts{T}{})"},
                                    {"⁻", R"(\qbqoscripts{\qbqosymbol{45}}{})"}};
        all.insert(texPunctuation());
        for (const QChar special : QString("#$%&_{}"))
            all[special] = QString("\\") + special;
        // The Symbol font goes with Times and comes in every size, which the mathematics fonts do not.
        const auto addSymbols = [&](const QString& symbols, const QByteArray& codes) {
            for (qsizetype i = 0; i < symbols.size(); ++i)
                all[symbols[i]] = QString(R"(\qbqosymbol{%1})").arg(int{static_cast<unsigned char>(codes[i])});
        };
        addSymbols("−×·≡≠≤≥≈←→⊕∈∞∪", "-\xB4\xD7\xBA\xB9\xA3\xB3\xBB\xAC\xAE\xC5\xCE\xA5\xC8");
        addSymbols("∉⊗∩⊂⊆∀∃∅∧∨√′⟨⟩", "\xCF\xC4\xC7\xCC\xCD\x22\x24\xC6\xD9\xDA\xD6\xA2\xE1\xF1");
        addSymbols("αβγδεζηθικλμνξοπρστυφχψωΓΔΘΛΞΠΣΦΨΩ", "abgdezhqiklmnxoprstufcywGDQLXPSFYW");
        for (int digit = 0; digit < 10; ++digit) {
            all[QString("⁰¹²³⁴⁵⁶⁷⁸⁹").at(digit)] = QString(R"(\qbqoscripts{%1}{})").arg(digit);
            all[QString("₀₁₂₃₄₅₆₇₈₉").at(digit)] = QString(R"(\qbqoscripts{}{%1})").arg(digit);
        }
        return all;
    }();
    return table;
}

QString escaped(const QString& text) {
    QString tex;
    for (const char32_t character : text.toUcs4()) {
        const QString one = QString::fromUcs4(&character, 1);
        if (!commands().contains(one) && !latexKnows(character))
            refuseInput(
                tr("pdflatex cannot set \"%1\". Leave it out of your words, or export the figure as PDF.").arg(one),
                "caption");
        tex += commands().value(one, one);
    }
    return tex;
}

QString texOfRun(const Run& run) {
    const QString letters = run.text.normalized(QString::NormalizationForm_KC);
    switch (run.form) {
    case Form::Blackboard: return R"(\qbqoglyph{msbm10}{)" + letters + '}';
    case Form::Calligraphic: return R"(\qbqoglyph{cmsy10}{)" + letters + '}';
    case Form::Typewriter: return R"({\fontfamily{pcr}\selectfont )" + letters + '}';
    case Form::Operator: {
        const QHash<QChar, int> codes{{u'⨁', 76}, {u'⨂', 78}, {u'∑', 80}, {u'∏', 81}, {u'⋃', 83}};
        QString tex;
        for (const QChar sign : run.text)
            tex += QString(R"(\raise.8em\hbox{\qbqoglyph{cmex10}{\char%1}})").arg(codes[sign]);
        return tex;
    }
    default: break;
    }
    QString face;
    if (run.italic)
        face += R"(\itshape )";
    if (run.bold)
        face += R"(\bfseries )";
    return face.isEmpty() ? escaped(run.text) : '{' + face + escaped(run.text) + '}';
}

} // namespace

bool latexKnows(char32_t character) {
    return character < 0x17F && !QStringView(u"ĦħĸĿŀŉŦŧ").contains(QChar(static_cast<char16_t>(character)));
}

const QHash<QString, QString>& texPunctuation() {
    static const QHash<QString, QString> spellings{{"\\", R"(\textbackslash{})"},
                                                   {"~", R"(\textasciitilde{})"},
                                                   {"^", R"(\textasciicircum{})"},
                                                   {"<", R"(\textless{})"},
                                                   {">", R"(\textgreater{})"},
                                                   {"|", R"(\textbar{})"},
                                                   {"–", "--{}"},
                                                   {"—", "---{}"},
                                                   {"‘", "`{}"},
                                                   {"’", "'{}"},
                                                   {"“", "``{}"},
                                                   {"”", "''{}"}};
    return spellings;
}

void checkTexCanSet(const Text& text) {
    std::ignore = texOf(text);
}

QString texMacros(bool isSans) {
    return QString(
               R"(\def\qbqofont#1{\fontencoding{T1}\fontfamily{FAMILY}\fontsize{#1bp}{#1bp}\fontseries{m}\fontshape{n}\selectfont}
\def\qbqosymbol#1{{\usefont{U}{psy}{m}{n}\char#1}}
\def\qbqoglyph#1#2{{\font\qbqoface=#1 at\csname f@size\endcsname pt \qbqoface#2}}
\def\qbqosmall#1{\hbox{\fontsize{\dimexpr\csname f@size\endcsname pt*72/100}{0pt}\selectfont#1}}
\def\qbqoscripts#1#2{{\setbox0\hbox{\kern.06em\raise.4em\qbqosmall{#1}}\setbox2\hbox{\lower.24em\qbqosmall{#2}}%
  \ifdim\wd0>\wd2 \rlap{\box2}\box0\else\rlap{\box0}\box2\fi}}
)")
        .replace("FAMILY", isSans ? "phv" : "ptm");
}

QString texOf(const Text& text) {
    QString tex;
    QString above;
    QString below;
    const auto endScripts = [&] {
        if (!above.isEmpty() || !below.isEmpty())
            tex += R"(\qbqoscripts{)" + std::exchange(above, {}) + "}{" + std::exchange(below, {}) + '}';
    };
    for (const Run& run : text.runs) {
        if (run.level == Level::Above) {
            above += texOfRun(run);
        } else if (run.level == Level::Below) {
            below += texOfRun(run);
        } else {
            endScripts();
            tex += texOfRun(run);
        }
    }
    endScripts();
    return tex;
}

} // namespace qbqo
