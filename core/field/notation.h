#pragma once

#include "field.h"

namespace qbqo {

/// 7, 0x7, 0b0111, x^2+x+1 and α^7.
enum class Notation { Integer, Hex, Binary, Terms, Power };

/// Powers need x to generate the field, and the field to be small enough to search.
bool hasPowerNotation(const Field& field);

/// Text that parseElement reads back. Power falls back to Integer where it does not apply.
/// In odd characteristic Binary gives the digits in base p, as a tuple.
std::string elementText(const Element& element, const Field& field, Notation notation = Notation::Integer);

std::string hexText(const Polynomial& f, Prime p);

} // namespace qbqo
