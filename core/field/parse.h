#pragma once

#include "../support/text.h"
#include "field.h"

namespace qbqo {

/// Reads a field polynomial in any spelling of docs/command-line.md. Where the text could be read
/// two ways, a note says which was taken. Throws InputError.
Field parseField(std::string_view text, Prime p, Notes& notes);

/// Reads an element, zero included. Powers of x are reduced; integers and sums out of range are refused.
Element parseElement(std::string_view text, const Field& field, const std::string& option);

/// Such as "1 to 15".
std::string nonZeroRange(const Field& field);

/// Such as "GF(2^4)".
std::string fieldName(const Field& field);

} // namespace qbqo
