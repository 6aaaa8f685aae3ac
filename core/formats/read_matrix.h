#pragma once

#include "../construction/permutations.h"
#include "../matrix/bit_matrix.h"
#include "../support/text.h"

namespace qbqo {

constexpr int maxImportSize = 4096;
constexpr std::size_t maxImportBytes = std::size_t{256} << 20;

/// A square matrix with at most two values. A bit is the index of its value, and the smaller value comes first.
struct ForeignMatrix {
    BitMatrix bits;
    std::vector<std::string> values;
};

/// Reads any form in docs/file-formats.md. Throws InputError, with the line and column where there is one.
ForeignMatrix readMatrix(std::string_view bytes, Notes& notes);

enum class Repeats { Refused, Allowed };

/// One first row a line, in the same forms. Rows that plainly count from 1 are shifted, with a note.
std::vector<FirstRow> readFirstRows(std::string_view bytes, Notes& notes, Repeats repeats = Repeats::Refused);

} // namespace qbqo
