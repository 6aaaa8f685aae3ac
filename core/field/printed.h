#pragma once

// Private to the core, and not installed.

#include "expression.h"
#include "field.h"
#include "spelling.h"

namespace qbqo::spelling {

/// Normalized text without what algebra systems and people put around a value: "f(x) = …;", "Poly(…, GF(2))".
std::string withoutWrapping(std::string text);

/// A sum in one variable, in the wider grammar of readExpression. Throws an InputError for `option` when the text
/// names another characteristic than p.
std::optional<Sum> readPrintedSum(std::string_view text, Prime p, const std::string& option);

/// The value of an expression in GAP's generators. The field must be Conway's, and hold them all.
Element gapElement(const Expression& expression, const Field& field);

} // namespace qbqo::spelling
