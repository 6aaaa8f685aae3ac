#include "lexemes.h"

#include "names.h"

namespace qbqo::reader::equations {
namespace {

using Kind = Lexeme::Kind;

/// The ways to write one sign.
struct Spellings {
    Kind kind;
    std::string_view word;
    std::vector<std::string_view> spelt;
};

/// A spelling comes before any shorter one that it starts with. All that change a variable in place count as +=.
const std::vector<Spellings>& spellingsOfSigns() {
    static const std::vector<Spellings> all = {
        {Kind::Equals, "+=", {"+=", "^=", "^^=", "⊕=", "⊻=", "|=", "-=", "*=", "/=", "%=", "@=", "<<=", ">>="}},
        {Kind::Sign, "++", {"++"}},
        {Kind::Plus, "+", {"+"}},
        {Kind::Plus, "^", {"^^", "^", "⊕", "⊻", "⨁", "(+)", "{\\oplus}", "\\mathbin{\\oplus}"}},
        {Kind::Equals, "==", {"==", "&="}},
        {Kind::Sign, "=>", {"=>"}},
        {Kind::Sign, "!=", {"!=", ">="}},
        {Kind::Equals, "<=", {"<="}},
        {Kind::Equals, "=", {"=", ":=", "<-", "←", "≔", "≡"}},
        {Kind::Sign, "->", {"->"}},
        {Kind::Sign, "mod", {"%%", "%", "\\%"}},
        {Kind::Sign, "{", {"\\{"}},
        {Kind::Sign, "}", {"\\}"}},
        {Kind::Sign, "...", {"...", "..", "…", "⋯"}},
        {Kind::Sign, "*", {"·", "⋅", "•"}},
    };
    return all;
}

constexpr std::string_view sumCommands = " oplus veebar xor Xor XOR ";
constexpr std::string_view equalsCommands = " coloneq coloneqq equiv gets leftarrow ";
constexpr std::string_view spaceCommands = " big Big bigg Bigg biggl biggr bigl Bigl bigr Bigr displaystyle "
                                           "IEEEnonumber IEEEyesnumber left nonumber notag right ";
constexpr std::string_view wideCommands = " hfill item qquad quad State STATE ";
constexpr std::string_view wideCommandsWithArgument = " hphantom hspace label phantom tag vspace ";
constexpr std::string_view typeNames =
    " bit bool boolean byte char dword i int integer logical long short signed u u_char uchar uint unsigned word ";

void skipArgument(std::string_view& text, char opener) {
    constexpr std::size_t longestArgument = 200;
    if (!text.starts_with(opener))
        return;
    int depth = 0;
    for (std::size_t at = 0; at < std::min(text.size(), longestArgument) && text[at] != '\n'; ++at) {
        depth += depthChange(text[at], opener);
        if (depth == 0)
            return text.remove_prefix(at + 1);
    }
}

/// Whether the word XOR, with this after it, starts a line such as "XOR count: 24" and carries no sum on.
bool goesOnAsTitle(std::string_view after) {
    takeRun(after, " ");
    const std::string_view word = takeWhile(after, isLetter);
    const bool isSpaced = !takeRun(after, " ").empty();
    const std::string_view next = takeWhile(after, [](char c) { return isLetter(c) || isDigit(c); });
    if (next.empty())
        return after.starts_with(':') || after.starts_with('=');
    return word.size() > 1 && isSpaced && lowered(next) != "xor";
}

void nameCommand(std::string_view command, Lexeme& lexeme) {
    lexeme.kind = Kind::Sign;
    if (isAmong(command, sumCommands)) {
        lexeme.kind = Kind::Plus;
        lexeme.word = "^";
    } else if (isAmong(command, equalsCommands)) {
        lexeme.kind = Kind::Equals;
        lexeme.word = "=";
    } else if (isAmong(command, " bmod mod pmod ")) {
        lexeme.word = "mod";
    } else if (command.ends_with("dots")) {
        lexeme.word = "...";
    } else if (command == "cdot") {
        lexeme.word = "*";
    } else {
        lexeme.word = concat('\\', command);
    }
}

} // namespace

bool Lexeme::isType() const {
    const bool lacksWidth = word.size() == 1 && !number;
    return isName() && !lacksWidth && (word.ends_with("_t") || qbqo::isAmong(lowered(word), typeNames));
}

// In TeX an & lines equations up. Anywhere else it is a product, and has an operand on either side.
bool Lexemes::isAlignment() const {
    constexpr std::size_t reach = 80;
    if (rest().starts_with("&="))
        return false;
    std::string_view after = rest().substr(0, reach);
    takeRun(after, "& \t${}");
    return wantsOperand_ || after.starts_with("⊕") || (!after.empty() && isIn(after[0], "\\+="));
}

// In TeX a ~ is a space. Anywhere else it negates what follows it.
bool Lexemes::isTie() const {
    const std::string_view before = text_.substr(0, at_);
    const std::string_view after = trimmed(rest().substr(1, 4));
    return wantsOperand_ ? before.ends_with("\\oplus") : !after.empty() && isIn(after[0], "\\,.+=");
}

/// Takes a command that only spaces or frames equations. Nothing, if the text does not start with one.
std::optional<Gap> Lexemes::skipTexLayout() {
    std::string_view after = rest().substr(1);
    const std::string_view command = takeWhile(after, isLetter);
    std::optional<Gap> gap;
    if (command.empty() && takePrefix(after, "\\")) {
        skipArgument(after, '[');
        gap = Gap::Line;
    } else if (command.empty() && !after.empty() && isIn(after[0], ",;:! \n()[]")) {
        gap = isIn(after[0], "()[]") ? Gap::Wide : Gap::Space;
        line_ += after[0] == '\n' ? 1 : 0;
        after.remove_prefix(1);
    } else if (command == "begin" || command == "end") {
        skipArgument(after, '{');
        skipArgument(after, '[');
        skipArgument(after, '{');
        gap = Gap::Line;
    } else if (isAmong(command, " cr hline newline par ")) {
        gap = Gap::Line;
    } else if (isAmong(command, wideCommandsWithArgument)) {
        takePrefix(after, "*");
        skipArgument(after, '{');
        gap = Gap::Wide;
    } else if (isAmong(command, wideCommands)) {
        gap = Gap::Wide;
    } else if (isAmong(command, spaceCommands)) {
        takePrefix(after, "."); // As in \right.
        gap = Gap::Space;
    }
    if (gap)
        at_ = text_.size() - after.size();
    return gap;
}

Gap Lexemes::skipGap() {
    Gap widest = at_ == start_ ? Gap::Paragraph : Gap::None;
    const int firstLine = line_;
    while (at_ < text_.size()) {
        const char c = text_[at_];
        std::optional<Gap> gap;
        if (c == '\\') {
            gap = skipTexLayout();
        } else if (c == '\n') {
            gap = ++line_ > firstLine + 1 ? Gap::Paragraph : Gap::Line;
            ++at_;
        } else if (isSpace(c) || c == '$' || c == '"' || c == '`' || (c == '&' && isAlignment())) {
            gap = isSpace(c) ? Gap::Space : Gap::Wide;
            ++at_;
        } else if (c == '~' && isTie()) {
            gap = Gap::Space;
            ++at_;
        } else if (c == '{' && rest().starts_with("{}")) {
            gap = Gap::Space;
            at_ += 2;
        }
        if (!gap)
            break;
        widest = std::max(widest, *gap);
    }
    return widest;
}

void Lexemes::takeSign(Lexeme& lexeme) {
    std::string_view text = rest();
    for (const Spellings& sign : spellingsOfSigns()) {
        for (const std::string_view spelt : sign.spelt) {
            if (spelt[0] != text[0] || !text.starts_with(spelt))
                continue;
            lexeme.kind = sign.kind;
            lexeme.word = sign.word;
            at_ += spelt.size();
            return;
        }
    }
    if (text.size() > 1 && text[0] == '\\' && isLetter(text[1])) {
        text.remove_prefix(1);
        const std::string_view command = takeWhile(text, isLetter);
        at_ += 1 + command.size();
        return nameCommand(command, lexeme);
    }
    text.remove_prefix(1);
    const auto continuesCharacter = [](unsigned char byte) { return (byte & 0xC0) == 0x80; };
    const std::size_t length = 1 + takeWhile(text, continuesCharacter).size();
    lexeme.kind = Kind::Sign;
    lexeme.word = rest().substr(0, length);
    at_ += length;
}

Lexeme Lexemes::next() {
    const Gap gap = skipGap();
    Lexeme lexeme{.gap = at_ < text_.size() ? gap : Gap::Paragraph, .line = line_, .span = {at_, at_}};
    std::string_view text = rest();
    if (text.empty())
        return lexeme;
    if (isDigit(text[0])) {
        std::string_view spelt = takeWhile(text, [](char c) { return isDigit(c) || isLetter(c); });
        lexeme.kind = Kind::Number;
        lexeme.number = wholeNumberOf(spelt);
        if (!lexeme.number) { // As in 2x1, where a name follows.
            spelt = takeWhile(spelt, isDigit);
            lexeme.number = wholeNumberOf(spelt);
        }
        at_ += spelt.size();
    } else if (takeName(text, lexeme)) {
        lexeme.kind = Kind::Name;
        at_ = text_.size() - text.size();
        if (lexeme.word.size() == 3 && lexeme.isAmong(" xor Xor XOR ") && !(lexeme.startsLine() && goesOnAsTitle(text)))
            lexeme.kind = Kind::Plus;
    } else {
        takeSign(lexeme);
    }
    lexeme.span.to = at_;
    wantsOperand_ = lexeme.kind == Kind::Plus || lexeme.kind == Kind::Equals;
    return lexeme;
}

std::optional<std::size_t> Lexemes::skipLine() {
    std::string_view text = rest();
    takeWhile(text, [](char c) { return c != '\n' && c != '='; });
    if (text.starts_with('='))
        return std::nullopt;
    at_ = text_.size() - text.size();
    return at_;
}

} // namespace qbqo::reader::equations
