#include "comment_signs.h"

#include "../../support/scanning.h"

#include <initializer_list>

namespace qbqo::reader {
namespace {

/// The language is told from so much of each end of a text.
constexpr std::size_t sampleLength = 1 << 16;
constexpr std::size_t reachOfSign = 200;

constexpr std::string_view firstWordsOfC =
    " assign byte char const fn func int let module pub public static u8 uint8_t "
    "uint16_t uint32_t uint64_t unsigned void wire ";

bool containsAny(std::string_view text, std::initializer_list<std::string_view> marks) {
    return std::ranges::any_of(marks, [&](std::string_view mark) { return contains(text, mark); });
}

bool isInName(char c) {
    return isLetter(c) || isDigit(c) || c == '_';
}

std::string_view lineBefore(std::string_view text, std::size_t at) {
    const std::string_view before = text.substr(0, at);
    return before.substr(before.rfind('\n') + 1);
}

std::string_view lineFrom(std::string_view text, std::size_t at) {
    std::string_view rest = text.substr(at);
    return takeLine(rest);
}

// A spreadsheet's error, such as #DIV/0! or #N/A, is a cell, and must be reported and not skipped.
bool isSpreadsheetError(std::string_view rest) {
    constexpr std::size_t longerThanAnyError = 16;
    const std::string_view word = rest.substr(0, rest.substr(0, longerThanAnyError).find_first_of(",;\t \n\""));
    return word.size() > 2 && word.size() < longerThanAnyError &&
           (word.ends_with('!') || word.ends_with('?') || word == "#N/A" || word == "#NV");
}

/// Whether the first bracket that `after` closes, and does not open, is the last that `before` leaves open.
bool closesOpenBracket(std::string_view before, std::string_view after) {
    std::string closers;
    for (const char c : before) {
        if (isIn(c, "([{"))
            closers += closerOf(c);
        else if (isIn(c, ")]}") && !closers.empty())
            closers.pop_back();
    }
    int depth = 0;
    for (const char c : after) {
        if (isIn(c, "([{"))
            ++depth;
        else if (isIn(c, ")]}") && depth-- == 0)
            return closers.ends_with(c);
    }
    return false;
}

bool isInQuotes(std::string_view before) {
    return std::ranges::count(before, '"') % 2 == 1 || std::ranges::count(before, '\'') % 2 == 1;
}

/// Whether a number from 2 up comes next, and then nothing but an operator or the end of a statement.
bool startsWithDivisor(std::string_view after) {
    after = trimmed(after);
    const std::string_view digits = takeWhile(after, isDigit);
    after = trimmed(after);
    return !digits.empty() && digits != "0" && digits != "1" && (after.empty() || isIn(after[0], "+^*=!;,)#"));
}

/// Mathematica's "…}} // Transpose".
bool isPostfixCall(std::string_view before, std::string_view after) {
    const std::vector<std::string_view> words = wordsOf(after.substr(0, reachOfSign));
    return before.ends_with("}}") && !words.empty() && (words.size() == 1 || words[1] == "//") && words[0][0] >= 'A' &&
           words[0][0] <= 'Z';
}

// What follows MATLAB's three dots on their line is a comment. Dots that stand for what was left out have entries or a
// bracket after them.
bool followsContinuation(std::string_view text, std::size_t at) {
    const std::string_view after = lineFrom(text.substr(0, at + reachOfSign), at + 1);
    const std::string_view words = trimmed(after);
    const bool isRemark = after.starts_with(' ') && words.size() > 1 && isLetter(words[0]) && isLetter(words[1]);
    return at > 2 && text.substr(at - 2, 3) == "..." && (isIn(text[at - 3], " ;,[") || isDigit(text[at - 3])) &&
           isRemark && words.find_first_of(")]}=") == std::string_view::npos;
}

} // namespace

bool isDirective(std::string_view line) {
    if (!takePrefix(line, "#"))
        return false;
    return isAmong(takeWhile(line, isLetter), " define elif else endif if ifdef ifndef include pragma undef ");
}

CommentSigns::CommentSigns(std::string_view text)
    : isTex_(contains(text, "\\oplus")), closesStarComments_(contains(text, "*)")),
      closesJuliaComments_(contains(text, "=#")) {
    const std::string_view head = text.substr(0, sampleLength);
    for (std::string_view sample : {head, tailOf(text.substr(head.size()), sampleLength)}) {
        while (!sample.empty())
            heedLine(trimmed(takeLine(sample)));
    }
}

void CommentSigns::heedLine(std::string_view line) {
    const std::size_t sign = std::min({line.find_first_of("#%"), line.find("//"), line.find("/*"), line.find("(* ")});
    const std::string_view code = trimmed(line.substr(0, sign));
    const std::string_view rest = line.substr(std::min(sign, line.size()));
    const bool hasNoOperand = code.empty() || isIn(code.back(), ",;[{");
    const bool numbersRow = rest.size() <= 4 && (rest.ends_with(" 0") || rest.ends_with(" 1")); // And divides nothing.
    if ((hasNoOperand || numbersRow) && rest.starts_with('%'))
        isUsedForComments_[Percent] = true;
    if ((hasNoOperand || numbersRow) && rest.starts_with("//"))
        isUsedForComments_[Slashes] = true;

    std::string_view afterWord = code;
    const std::string_view firstWord = takeWhile(afterWord, isInName);
    const bool isStatement = afterWord.starts_with(' ') && containsAny(afterWord, {"=", "(", ";"});
    isLikeC_ = isLikeC_ || (isAmong(firstWord, firstWordsOfC) && isStatement) || line.starts_with("#include") ||
               line.starts_with("#ifndef") || line.starts_with("#endif") || line.starts_with("#define ");
    isLikePython_ = isLikePython_ || isAmong(firstWord, " def import ") || rest.starts_with("%*%") ||
                    containsAny(code, {"np.", "numpy", " import ", "print(", "println(", "len(", "range(", " <- ",
                                       ">>> ", "sage: ", "julia> "});
    isVhdl_ = isVhdl_ || containsAny(lowered(code), {"std_logic", ") xor "});
}

std::string_view CommentSigns::blockCloserAt(std::string_view text, std::size_t at) const {
    const std::string_view rest = text.substr(at);
    const char before = at == 0 ? '\n' : text[at - 1];
    if (rest.starts_with("/*")) // In Python it can only be part of a string, such as "data/*.txt".
        return isLikePython_ && !isLikeC_ && !isSpace(before) ? "" : "*/";
    if (rest.starts_with("(*") && !rest.starts_with("(*)") && !isLetter(before)) {
        const bool isSpaced = rest.size() > 2 && isSpace(rest[2]);
        const bool mayBeCode = isLikeC_ || isLikePython_ || !closesStarComments_; // A pointer, or unpacking.
        return isSpaced || !mayBeCode ? "*)" : "";
    }
    if (rest.starts_with("%{\n"))
        return "%}";
    if (closesJuliaComments_ && (rest.starts_with("#= ") || rest.starts_with("#=\n")))
        return "=#";
    if (isLikePython_ && (rest.starts_with(R"(""")") || rest.starts_with("'''"))) {
        // A docstring starts its line. The end of a string that holds data may too, but then its start came before.
        const std::string_view quotes = rest.starts_with('"') ? R"(""")" : "'''";
        const std::string_view earlier = trimmed(tailOf(text.substr(0, at), reachOfSign));
        return earlier.empty() || earlier.ends_with("):") ? quotes : "";
    }
    return {};
}

bool CommentSigns::isCode(Sign sign, std::string_view before, std::string_view after) const {
    const bool isInsideBrackets = closesOpenBracket(before, after);
    if (isInsideBrackets && isInQuotes(before))
        return true;
    if (sign == Hash) { // Mathematica's variable in a function that ends in &, and Magma's size of a set.
        const bool isSize = isInsideBrackets && !after.empty() && isLetter(after[0]);
        return contains(after, "&]") || isSize;
    }
    if (sign == Backslashes) // It is PARI/GP's comment, unless it ends a line of TeX.
        return isTex_ || containsAny(before, {"_{", "_0", "_1", "_2"}) || trimmed(after).starts_with('+');

    before = trimmed(before);
    const bool hasOperand = !before.empty() && (isInName(before.back()) || isIn(before.back(), ")]}\"'"));
    if (!hasOperand)
        return false;
    const bool followsList = before.ends_with("]]") || before.ends_with(')');
    if (isInsideBrackets || (sign == Slashes && isPostfixCall(before, after)) ||
        (sign == Percent && followsList && consistsOf(trimmed(after), "0123456789);") && startsWithDivisor(after)))
        return true;
    if (isUsedForComments_[sign] || (sign == Slashes && isLikeC_))
        return false;
    const std::size_t equals = before.rfind('=');
    const bool followsVariables =
        equals != std::string_view::npos && std::ranges::any_of(before.substr(equals), isLetter);
    return isLikePython_ || isLikeC_ || ((followsList || followsVariables) && startsWithDivisor(after));
}

bool CommentSigns::startsLineComment(Sign sign, std::string_view text, std::size_t at) {
    if (at < codeUntil_[sign])
        return false;
    const std::string_view line = lineFrom(text, at);
    const std::string_view before = lineBefore(text, at);
    const std::size_t signLength = sign == Hash || sign == Percent ? 1 : 2;
    const bool isOfC = sign == Hash && isLikeC_ && !isLikePython_ && trimmed(before).empty() && isDirective(line);
    if (isOfC)
        return false;
    if (!isCode(sign, before, line.substr(signLength)))
        return true;
    // A real comment may follow a # in a string.
    constexpr std::size_t longestShortLine = 400;
    if (sign != Hash || before.size() + line.size() > longestShortLine)
        codeUntil_[sign] = at + line.size();
    return false;
}

std::string_view CommentSigns::closerAt(std::string_view text, std::size_t at) {
    if (const std::string_view closer = blockCloserAt(text, at); !closer.empty())
        return closer;
    const std::string_view rest = text.substr(at);
    const char before = at == 0 ? '\n' : text[at - 1];
    const bool standsApart = isSpace(before) || isIn(before, ",;])}");
    bool startsComment = false;
    if (rest.starts_with('#')) {
        startsComment = standsApart && !isSpreadsheetError(rest) && startsLineComment(Hash, text, at);
    } else if (rest.starts_with('%')) {
        startsComment = standsApart && startsLineComment(Percent, text, at);
    } else if (rest.starts_with("//")) {
        startsComment = before != ':' && startsLineComment(Slashes, text, at);
    } else if (rest.starts_with("\\\\")) {
        startsComment = startsLineComment(Backslashes, text, at);
    } else if (rest.starts_with("--")) {
        startsComment = isVhdl_;
    } else if (rest.starts_with(' ')) {
        startsComment = at > 0 && followsContinuation(text, at - 1);
    }
    return startsComment ? "\n" : "";
}

} // namespace qbqo::reader
