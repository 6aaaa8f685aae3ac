#include "lexer.h"

#include <algorithm>
#include <cassert>

namespace qbqo::reader {
namespace {

enum class Class : std::uint8_t { InCell, Space, Quote, LineEnd, Delimiter, Opener, Closer, EndsLabel };

constexpr std::array<Class, 256> characterClasses = [] {
    std::array<Class, 256> classes{};
    const auto assign = [&](std::string_view characters, Class kind) {
        for (const unsigned char c : characters)
            classes[c] = kind;
    };
    assign(" \f\v", Class::Space);
    assign("\"'`", Class::Quote);
    assign("\n", Class::LineEnd);
    assign(",;\t|&", Class::Delimiter);
    assign("[{(", Class::Opener);
    assign("]})", Class::Closer);
    assign(":=", Class::EndsLabel);
    return classes;
}();

Class classOf(char c) {
    return characterClasses[static_cast<unsigned char>(c)];
}

constexpr std::size_t longestCall = 16'000;
constexpr std::size_t longestIndex = 12;
constexpr std::size_t longestFraction = 40;
constexpr std::size_t reachInLine = 200;

// c(1, 2) and Permutation(2, 0, 3, 1) are lists. Mod(1, 2) and zeros(8, 8) are not.
bool makesList(std::string_view name, std::string_view arguments) {
    int depth = 0;
    int commas = 0;
    for (const char c : arguments) {
        depth += depthChange(c, '(');
        if (c == ',' && depth == 1)
            ++commas;
    }
    return commas >= 3 || name == "c" || name.ends_with("Permutation") || contains(arguments, "(c(") ||
           contains(arguments, "((");
}

} // namespace

bool isLabel(const Token* token) {
    return token->text.ends_with(':') || token->text.ends_with('=');
}

std::string_view Lexer::restOfLine() const {
    const std::string_view rest = text_.substr(end_, reachInLine);
    return rest.substr(0, rest.find('\n'));
}

std::string_view Lexer::lineBefore(std::size_t position) const {
    const std::string_view before = tailOf(text_.substr(0, position), reachInLine);
    return before.substr(before.rfind('\n') + 1);
}

void Lexer::noticeDecimalCommas() {
    const std::string_view line = trimmed(text_.substr(end_, text_.find('\n', end_) - end_));
    hasDecimalCommas_ = !line.empty() && std::min(line.find(';'), line.find('\t')) < line.size() - 1;
}

// R labels rows [1,], columns [,1], the parts of a list [[1]], and each line of a vector [1].
std::size_t Lexer::pastRLabel() const {
    const std::string_view ahead = text_.substr(start_, longestIndex);
    const std::size_t close = ahead.find(']');
    if (ahead[0] != '[' || close == std::string_view::npos || close < 2)
        return start_;
    const std::string_view inside = ahead.substr(1, close - 1);
    const bool isRowOrColumn = (inside.starts_with(',') && allDigits(inside.substr(1))) ||
                               (inside.ends_with(',') && allDigits(inside.substr(0, inside.size() - 1)));
    const std::string_view after = text_.substr(start_ + close + 1, longestIndex);
    const bool leadsNumbers =
        allDigits(inside) && after.starts_with(' ') && !trimmed(after).empty() && isDigit(trimmed(after).front());
    return isRowOrColumn || leadsNumbers ? start_ + close + 1 : start_;
}

// An index or a script, as in M[8][8] and x^{12}.
std::size_t Lexer::pastIndex(std::size_t opener) const {
    assert(opener > start_);
    const std::string_view ahead = text_.substr(opener, longestIndex);
    const std::size_t close = ahead.find_first_of("[]{}(); \n", 1);
    const bool followsAMacro = text_[opener - 1] == '!'; // Rust's vec![…].
    if (followsAMacro || close == std::string_view::npos || ahead[close] != closerOf(ahead[0]))
        return opener;
    return opener + close + 1;
}

std::size_t Lexer::pastArguments(std::size_t opener) const {
    const std::string_view name = text_.substr(start_, opener - start_);
    const std::string_view ahead = text_.substr(opener, longestCall);
    int depth = 0;
    for (std::size_t at = 0; at < ahead.size(); ++at) {
        if (ahead[at] == '[' || ahead[at] == '{')
            break;
        depth += depthChange(ahead[at], '(');
        if (depth == 0)
            return makesList(name, ahead.substr(0, at)) ? opener : opener + at + 1;
    }
    return opener;
}

// "1 -1" is two cells, and "z + 1" is one. A wrapped line may break a cell on either side of an operator.
std::size_t Lexer::pastSpaceInCell(std::size_t space, bool inList) const {
    const auto pastSpaces = [&](std::size_t at) {
        while (at < text_.size() && (text_[at] == ' ' || (inList && text_[at] == '\n')))
            ++at;
        return at;
    };
    const std::size_t next = pastSpaces(space);
    if (next == text_.size() || classOf(text_[next]) != Class::InCell)
        return space;
    if (isIn(text_[space - 1], "+*^") || (text_[space - 1] == '-' && space > start_ + 1 && isSpace(text_[space - 2])))
        return next;
    const std::string_view ahead = text_.substr(next, 4);
    if (ahead == "mod ")
        return next + 4;
    const bool isOperator = ahead.size() > 1 && isIn(ahead[0], "+-*") && isSpace(ahead[1]);
    return isOperator || ahead[0] == '^' ? next + 1 : space;
}

std::size_t Lexer::pastDecimalComma(std::size_t comma) const {
    const bool isQuoted = start_ > 0 && text_[start_ - 1] == '"';
    if (text_[comma] != ',' || (!hasDecimalCommas_ && !isQuoted) ||
        !consistsOf(text_.substr(start_, comma - start_), "-0123456789"))
        return comma;
    const std::string_view rest = text_.substr(comma + 1, longestFraction);
    const std::size_t length = std::min(rest.size(), rest.find_first_not_of("0123456789eE+-"));
    const char after = length < rest.size() ? rest[length] : '\n';
    const bool endsCell = isQuoted ? after == '"' : isIn(after, ";\t\n ");
    return length > 0 && endsCell ? comma + 1 + length : comma;
}

std::size_t Lexer::endOfCell(bool inList) const {
    std::size_t end = start_;
    while (end < text_.size()) {
        std::size_t further = end;
        switch (classOf(text_[end])) {
        case Class::InCell: further = end + 1; break;
        case Class::EndsLabel: return end + (text_.substr(end, 2) == ":=" ? 2 : 1);
        case Class::Opener: further = text_[end] == '(' ? pastArguments(end) : pastIndex(end); break;
        case Class::Space:
        case Class::LineEnd: further = pastSpaceInCell(end, inList); break;
        case Class::Delimiter: further = inList ? end : pastDecimalComma(end); break;
        case Class::Closer: return !inList && text_[end] == ')' ? end + 1 : end; // As in "1) 5 7 4".
        case Class::Quote: break;
        }
        if (further == end)
            break;
        end = further;
    }
    return end;
}

Mark Lexer::takeCell(std::size_t end) {
    end_ = end;
    cell_ = source_.token(text_.substr(start_, end - start_));
    return Mark::Cell;
}

Mark Lexer::next(bool inList) {
    if (end_ - start_ > 2 || owesLine_)
        line_ += static_cast<int>(std::count(&text_[start_], text_.data() + end_, '\n'));
    owesLine_ = false;
    previousEnd_ = end_;
    start_ = end_;
    while (start_ < text_.size() && (classOf(text_[start_]) == Class::Space || classOf(text_[start_]) == Class::Quote))
        ++start_;
    end_ = start_;
    if (start_ == text_.size())
        return Mark::End;
    end_ = start_ + 1;
    switch (classOf(text_[start_])) {
    case Class::LineEnd: owesLine_ = true; return Mark::LineEnd;
    case Class::Delimiter: return text_[start_] == ';' ? Mark::Semicolon : Mark::Comma;
    case Class::Closer: return Mark::Closer;
    case Class::Opener: {
        const std::size_t labelEnd = inList ? start_ : pastRLabel();
        return labelEnd > start_ ? takeCell(labelEnd) : Mark::Opener;
    }
    default: return takeCell(endOfCell(inList));
    }
}

} // namespace qbqo::reader
