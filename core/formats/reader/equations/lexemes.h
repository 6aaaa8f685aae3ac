#pragma once

// The words and signs of equations, with one spelling for each, whether they were written in code, in TeX or in print.

#include "../table.h"

namespace qbqo::reader::equations {

/// What lies before a lexeme. Each is a stronger break than the one above it.
enum class Gap {
    None,
    Space,
    Wide, ///< A $, a quotation mark, a \quad and the like.
    Line,
    Paragraph,
};

struct Lexeme {
    enum class Kind { End, Name, Number, Plus, Equals, Sign };

    Kind kind = Kind::End;
    Gap gap = Gap::Paragraph;
    int line = 1;
    Span span;
    /// For a name, all but its index: x[3], x_3 and x₃ are each x, and x'_3 is x'.
    std::string word;
    /// The index of a name, or the value of a whole number.
    std::optional<std::uint64_t> number;

    bool isName() const { return kind == Kind::Name; }
    bool isIndexed() const { return isName() && number; }
    bool is(std::string_view wanted) const { return word == wanted && !isIndexed(); }
    bool isAmong(std::string_view spacedWords) const { return !isIndexed() && qbqo::isAmong(word, spacedWords); }
    bool startsLine() const { return gap >= Gap::Line; }
    /// Such as int, u8 and uint32_t.
    bool isType() const;
};

/// Cuts a text with no comments into lexemes. A copy of it remembers a place.
class Lexemes {
public:
    Lexemes(std::string_view text, Span stretch, int line)
        : text_(text.substr(0, stretch.to)), start_(stretch.from), at_(stretch.from), line_(line) {}

    Lexeme next();

    /// Moves to the end of the line, unless an = comes first. Returns the place that it has reached.
    std::optional<std::size_t> skipLine();

private:
    std::string_view rest() const { return text_.substr(at_); }
    Gap skipGap();
    std::optional<Gap> skipTexLayout();
    bool isAlignment() const;
    bool isTie() const;
    void takeSign(Lexeme& lexeme);

    std::string_view text_;
    std::size_t start_;
    std::size_t at_;
    int line_;
    bool wantsOperand_ = false;
};

} // namespace qbqo::reader::equations
