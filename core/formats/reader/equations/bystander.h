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

    /// Another name for all the outputs.
    void addAlias(const Lexeme& lexeme) { families_.try_emplace(lexeme.word); }

private:
    std::unordered_map<std::string, Family> families_;
};

bool isLoopOrCondition(Words words);

/// The head of a function, or a title that announces an inverse.
bool startsOtherEquations(Words words);

/// Such as "The outputs are then reversed", which names no variable.
bool saysThatOutputsChange(Words words);

/// What is known of the text around a statement.
struct Setting {
    Place place = Place::Before;
    bool mayRepeat = false; ///< A loop may run the equations again.
    bool isVerilog = false; ///< There a list in braces starts with the highest bit.
};

/// The first variable that a statement names; null if there is none, or if the statement is harmless all the same.
/// Whatever it hands the outputs to is added to the names.
const Lexeme* harmfulMention(Words words, Names& names, const Setting& setting);

} // namespace qbqo::reader::equations
