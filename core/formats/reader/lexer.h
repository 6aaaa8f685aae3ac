#pragma once

#include "table.h"

namespace qbqo::reader {

enum class Mark { End, LineEnd, Comma, Semicolon, Opener, Closer, Cell };

/// Cuts text into cells and the marks between them. A cell is a whole expression, with any brackets of its own.
class Lexer {
public:
    Lexer(std::string_view text, Source& source) : text_(text), source_(source) {}

    /// Moves to the next mark. A cell can run over a line end only `inList`.
    Mark next(bool inList);

    /// Of the present mark.
    const Token* cell() const { return cell_; }
    char character() const { return text_[start_]; }
    bool touchesPrevious() const { return start_ == previousEnd_; }
    std::size_t position() const { return start_; }
    int line() const { return line_; }

    /// What is left of the line after the present mark, and what came on it before a position.
    std::string_view restOfLine() const;
    std::string_view lineBefore(std::size_t position) const;

    /// Where semicolons or tabs part the cells of the next line, a comma is a decimal mark.
    void noticeDecimalCommas();

private:
    std::size_t endOfCell(bool inList) const;
    std::size_t pastIndex(std::size_t opener) const;
    std::size_t pastArguments(std::size_t opener) const;
    std::size_t pastSpaceInCell(std::size_t space, bool inList) const;
    std::size_t pastDecimalComma(std::size_t comma) const;
    std::size_t pastRLabel() const;
    Mark takeCell(std::size_t end);

    std::string_view text_;
    Source& source_;
    std::size_t start_ = 0;
    std::size_t end_ = 0;
    std::size_t previousEnd_ = 0;
    int line_ = 1;
    bool owesLine_ = false;
    bool hasDecimalCommas_ = false;
    const Token* cell_ = nullptr;
};

/// Such as "M =", "row:" or "dtype=": it names what follows.
bool isLabel(const Token* token);

} // namespace qbqo::reader
