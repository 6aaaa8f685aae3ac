#pragma once

// A linear layer as specifications and programs give it. Each output is a row, with a one for each input in its sum:
//
//     t = x0 ^ x1;     y[1] = t ⊕ x[5];     y_{2} &= x_1 \oplus x_4 \\ …
//
//     text → lexemes → statements → a program, and a verdict on each statement around it → rows

#include "../table.h"

namespace qbqo::reader {

/// Fills in `source.equations` from a text without comments. What is wrong with them is recorded, and not thrown, since
/// the text may hold a table too. Returns the stretches that they take up.
std::vector<Span> readEquations(std::string_view text, Source& source);

} // namespace qbqo::reader
