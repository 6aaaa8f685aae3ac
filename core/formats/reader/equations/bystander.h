#pragma once

// What may stand around equations, although it names their variables. Whatever is not listed here is refused.

#include "program.h"

#include <span>

namespace qbqo::reader::equations {

/// The lexemes of one statement, of which there is at least one.
using Words = std::span<const Lexeme>;

/// Where a statement stands among the equations.
enum class Place { Before, Among, After };

/// The names that the equations use.
class Names {
public:
    struct Family {
        bool isInput = false;
        std::uint64_t first = std::numeric_limits<std::uint64_t>::max();
        std::uint64_t last = 0;
    };

    Names(const Variables& variables, const Program& program);

    /// The family that a lexeme names, or starts with; null if it is no such name.
    const Family* find(const Lexeme& lexeme) const;

    /// Such as y, but not y3, y_i or y.reverse.
    bool isWhole(const Lexeme& lexeme) const;

private:
    std::unordered_map<std::string, Family> families_;
};

bool isLoopOrCondition(Words words);

/// The first variable that a statement names; null if there is none, or if the statement is harmless all the same.
/// `mayRepeat` says that a loop may run the equations again.
const Lexeme* harmfulMention(Words words, const Names& names, Place place, bool mayRepeat);

} // namespace qbqo::reader::equations
