#include "user_text.h"

#include "core/support/errors.h"
#include "ui/model/strings.h"

#include <QHash>

namespace qbqo {
namespace {

/// A command, and then its sign. Of two commands for one sign, the usual one comes first.
const QStringList& texSignPairs() {
    static const QStringList pairs =
        QString("alpha α beta β gamma γ delta δ varepsilon ε epsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ "
                "mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ varphi φ phi φ chi χ psi ψ omega ω "
                "Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω ell ℓ "
                "times × cdot · oplus ⊕ otimes ⊗ le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ equiv ≡ in ∈ notin ∉ "
                "cup ∪ cap ∩ subset ⊂ subseteq ⊆ emptyset ∅ forall ∀ exists ∃ wedge ∧ vee ∨ infty ∞ "
                "to → rightarrow → leftarrow ← gets ← pm ± mid | prime ′ langle ⟨ rangle ⟩ dots … ldots … cdots … "
                "bigoplus ⨁ bigotimes ⨂ bigcup ⋃ sum ∑ prod ∏")
            .split(' ');
    return pairs;
}

const QHash<QString, QString>& texSymbols() {
    static const QHash<QString, QString> symbols = [] {
        QHash<QString, QString> all{{",", " "},   {";", " "},        {" ", " "},      {"quad", "   "},
                                    {"top", "T"}, {"intercal", "T"}, {"bmod", "mod"}, {"|", "||"}};
        for (qsizetype i = 0; i < texSignPairs().size(); i += 2)
            all[texSignPairs()[i]] = texSignPairs()[i + 1];
        for (const QString word : {"log", "ln", "exp", "gcd", "min", "max", "mod", "det", "deg", "dim", "Pr"})
            all[word] = word;
        for (const QString idle : {"!", "left", "right", "big", "Big", "limits", "nolimits", "displaystyle"})
            all[idle] = "";
        for (const QChar sign : QString("$%&#_{}"))
            all[sign] = sign;
        return all;
    }();
    return symbols;
}

/// Unicode's own character for a letter in such an alphabet; empty where not every format has one.
QString letterIn(Form alphabet, QChar letter) {
    const auto from = [letter](char32_t first, char plainFirst) {
        const char32_t code = first + (letter.unicode() - plainFirst);
        return QString::fromUcs4(&code, 1);
    };
    const bool isCapital = letter >= 'A' && letter <= 'Z';
    if (alphabet == Form::Typewriter) {
        if (letter >= 'a' && letter <= 'z')
            return from(U'𝚊', 'a');
        if (letter >= '0' && letter <= '9')
            return from(U'𝟶', '0');
        return isCapital ? from(U'𝙰', 'A') : QString();
    }
    if (!isCapital)
        return {};
    const bool isBlackboard = alphabet == Form::Blackboard;
    const QString olderLetters = isBlackboard ? "ℂℍℕℙℚℝℤ" : "ℬℰℱℋℐℒℳℛ"; // The alphabets have gaps for these.
    for (const QChar older : olderLetters) {
        if (QString(older).normalized(QString::NormalizationForm_KC) == letter)
            return older;
    }
    return from(isBlackboard ? U'𝔸' : U'𝒜', 'A');
}

/// With its scripts marked, for where they cannot be raised.
QString onOneLine(const Text& text) {
    QString line;
    Level previous = Level::Base;
    for (const Run& run : text.runs) {
        if (run.level != previous && run.level != Level::Base)
            line += run.level == Level::Above ? '^' : '_';
        line += run.text;
        previous = run.level;
    }
    return line;
}

Text formulaOf(Form form, const std::vector<Text>& parts) {
    const auto operand = [](const Text& part) -> QString {
        if (part.flat().size() > 1)
            return '(' + onOneLine(part) + ')';
        return part.flat();
    };
    QString reading = onOneLine(parts[0]);
    if (form == Form::Fraction)
        reading = operand(parts[0]) + " / " + operand(parts[1]);
    else if (form == Form::Root)
        reading = "√" + operand(parts[0]);
    else if (form == Form::Overline)
        reading = tr("%1 bar").arg(operand(parts[0]));
    return {{{.text = reading, .form = form, .parts = parts}}};
}

Text asScript(Text text, Level level) {
    if (std::ranges::any_of(text.runs, [](const Run& run) { return run.level != Level::Base; }))
        text = formulaOf(Form::Group, {text});
    for (Run& run : text.runs)
        run.level = level;
    return text;
}

void extend(Text& text, const Text& more) {
    for (const Run& run : more.runs)
        text.append(run);
}

class TexReader {
public:
    explicit TexReader(const QString& words) : rest_(words) {}

    Text read() {
        Text text;
        while (!rest_.isEmpty()) {
            if (take('$'))
                extend(text, readUpTo('$', {.italic = true}, 0));
            else if (rest_.startsWith(u"\\$") ||
                     (rest_.startsWith('\\') && isGreek(texSymbols().value(nameAhead().toString()))))
                extend(text, readOne({.italic = true}, 0));
            else
                text.append({takeCharacter()});
        }
        return text;
    }

private:
    [[noreturn]] static void refuse(const QString& message) { refuseInput(message, "math"); }
    static bool isGreek(const QString& symbol) {
        return !symbol.isEmpty() && symbol[0].script() == QChar::Script_Greek;
    }

    static bool isSign(QStringView name) {
        const QString symbol = texSymbols().value(name.toString());
        return symbol.size() == 1 && symbol[0].category() == QChar::Symbol_Math;
    }

    bool take(QChar wanted) {
        if (!rest_.startsWith(wanted))
            return false;
        rest_ = rest_.sliced(1);
        return true;
    }

    QString takeCharacter() {
        const qsizetype units = rest_.size() > 1 && rest_[0].isHighSurrogate() ? 2 : 1;
        return std::exchange(rest_, rest_.sliced(units)).first(units).toString();
    }

    QStringView nameAhead() const {
        qsizetype end = 1;
        while (end < rest_.size() && rest_[end].isLetter() && rest_[end].unicode() < 128)
            ++end;
        return rest_.mid(1, std::max<qsizetype>(1, end - 1));
    }

    Text readUpTo(QChar closer, const Run& style, int depth) {
        Text text;
        while (!take(closer)) {
            if (rest_.isEmpty() || rest_.startsWith('$'))
                refuse(tr("Some mathematics lacks its closing %1. For a dollar sign, write \\$.").arg(closer));
            const bool isTightSign = !text.flat().endsWith(' ') && rest_.startsWith('\\') && isSign(nameAhead());
            extend(text, readOne(style, depth));
            if (isTightSign) // The space in l\in C only ends the command's name.
                take(' ');
        }
        return text;
    }

    Text readArgument(const Run& style, int depth) {
        while (take(' ')) {
        }
        return readOne(style, depth + 1);
    }

    /// A character, a command or a group.
    Text readOne(const Run& style, int depth) {
        constexpr int deepest = 32;
        if (depth > deepest)
            refuse(tr("Some mathematics is nested too deeply."));
        if (rest_.isEmpty() || rest_.startsWith('}') || rest_.startsWith('$'))
            refuse(tr("Some mathematics is not complete: a script, a brace or a command lacks its other part."));
        if (take('{'))
            return readUpTo('}', style, depth + 1);
        if (take('^'))
            return asScript(readArgument(style, depth), Level::Above);
        if (take('_'))
            return asScript(readArgument(style, depth), Level::Below);
        if (rest_.startsWith('\\'))
            return readCommand(style, depth);
        const QString character = takeCharacter().replace('-', "−");
        if (style.form != Form::Plain) {
            if (const QString letter = letterIn(style.form, character[0]); !letter.isEmpty())
                return {{{.text = letter, .form = style.form}}};
        }
        return {{{.text = character, .italic = style.italic && character[0].isLetter(), .bold = style.bold}}};
    }

    Text readCommand(const Run& style, int depth) {
        static const QHash<QString, Run> faces{{"mathrm", {}},
                                               {"text", {}},
                                               {"textrm", {}},
                                               {"mathsf", {}},
                                               {"operatorname", {}},
                                               {"mathbf", {.bold = true}},
                                               {"mathit", {.italic = true}},
                                               {"mathbb", {.bold = true, .form = Form::Blackboard}},
                                               {"mathcal", {.italic = true, .form = Form::Calligraphic}},
                                               {"mathtt", {.form = Form::Typewriter}}};
        const QString name = nameAhead().toString();
        rest_ = rest_.sliced(1 + name.size());
        if (faces.contains(name))
            return readArgument(faces[name], depth);
        if (name == "frac" || name == "dfrac" || name == "tfrac")
            return formulaOf(Form::Fraction, {readArgument(style, depth), readArgument(style, depth)});
        if (name == "overline" || name == "bar")
            return formulaOf(Form::Overline, {readArgument(style, depth)});
        if (name == "pmod")
            return plain(" (mod ") + readArgument(style, depth) + plain(")");
        if (name == "sqrt") {
            Text degree;
            if (take('['))
                degree = asScript(readUpTo(']', style, depth + 1), Level::Above);
            return degree + formulaOf(Form::Root, {readArgument(style, depth)});
        }
        if (!texSymbols().contains(name))
            refuse(tr("\\%1 is not mathematics that qbqo can set. It knows scripts, \\frac, \\sqrt, \\overline, "
                      "\\mathrm, \\mathbf, \\mathbb, \\mathcal, \\mathtt, Greek letters and common signs.")
                       .arg(name.left(40)));
        const QString symbol = texSymbols()[name];
        if (symbol.isEmpty())
            return {};
        if (QStringView(u"⨁⨂⋃∑∏").contains(symbol))
            return {{{.text = symbol, .form = Form::Operator}}};
        return {
            {{.text = symbol, .italic = style.italic && isGreek(symbol) && symbol[0].isLower(), .bold = style.bold}}};
    }

    QStringView rest_;
};

} // namespace

Text userText(const QString& words, bool setsMathematics) {
    return setsMathematics ? TexReader(words).read() : plain(words);
}

Text userTextOrTyped(const QString& words, bool setsMathematics) {
    try {
        return userText(words, setsMathematics);
    } catch (const InputError&) {
        return plain(words);
    }
}

QString texCommandFor(const QString& sign) {
    const qsizetype index = texSignPairs().indexOf(sign);
    if (index > 0 && index % 2 == 1)
        return texSignPairs()[index - 1];
    return {};
}

} // namespace qbqo
