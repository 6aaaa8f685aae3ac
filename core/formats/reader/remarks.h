#pragma once

// Tells words that state the matrix's field, as "entries modulo 3" does, from a remark that only mentions one, as
// "the squares modulo 11" does.

#include <string_view>

namespace qbqo::reader {

/// A place in a line where a field or a modulus is named.
struct FieldMention {
    std::string_view before;
    std::string_view from;  ///< The rest of the line, from its name on.
    bool isOnTable = false; ///< Its line holds entries or equations too.
};

/// Whether it stands in code, alone, or in words about the matrix or its entries.
bool speaksOfMatrix(const FieldMention& mention);

/// Whether the word "polynomial" after this text means another one than the field's, such as a code's generator.
bool namesOtherPolynomial(std::string_view before);

} // namespace qbqo::reader
