#pragma once

#include "lexemes.h"

#include <utility>

namespace qbqo::reader::equations {

/// A place among the lexemes of a text, with one lexeme of look-ahead. To look further, advance a copy.
class Cursor {
public:
    explicit Cursor(std::string_view text) : text_(text), lexemes_(text, {0, text.size()}, 1) {
        advance();
        advance();
    }

    const Lexeme& here() const { return here_; }
    const Lexeme& next() const { return next_; }
    /// Where the last lexeme that was passed ends.
    std::size_t reached() const { return reached_; }
    std::string_view text() const { return text_; }

    void advance() {
        reached_ = here_.span.to;
        here_ = std::exchange(next_, lexemes_.next());
    }

    Cursor advanced() const {
        Cursor later = *this;
        later.advance();
        return later;
    }

    bool take(std::string_view word) {
        if (!here_.is(word))
            return false;
        advance();
        return true;
    }

    /// Passes the rest of a line that holds no equation, without cutting it up.
    bool skipLine() {
        const bool isMidLine = !here_.startsLine() && !next_.startsLine() && next_.kind != Lexeme::Kind::Equals;
        const std::optional<std::size_t> end = isMidLine ? lexemes_.skipLine() : std::nullopt;
        if (!end)
            return false;
        advance();
        advance();
        reached_ = *end;
        return true;
    }

private:
    std::string_view text_;
    Lexemes lexemes_;
    Lexeme here_;
    Lexeme next_;
    std::size_t reached_ = 0;
};

} // namespace qbqo::reader::equations
