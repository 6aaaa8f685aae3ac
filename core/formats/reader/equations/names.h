#pragma once

#include "lexemes.h"

namespace qbqo::reader::equations {

/// Takes a name from the front of the text, with its index, its primes and any TeX around it, and fills in the
/// lexeme's word and number. False when no name is there.
bool takeName(std::string_view& text, Lexeme& lexeme);

/// What a name starts with: y for y.reverse, y' and y_i alike.
std::string_view rootOf(std::string_view word);

/// The value of a whole number in decimal or hexadecimal, as C writes it.
std::optional<std::uint64_t> wholeNumberOf(std::string_view text);

} // namespace qbqo::reader::equations
