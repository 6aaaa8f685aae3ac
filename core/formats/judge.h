#pragma once

#include "../matrix/quasi_binary.h"
#include "read_matrix.h"

namespace qbqo {

/// What a matrix from elsewhere turns out to be.
struct Verdict {
    /// Its pattern P, with a as 0 and b as 1.
    std::shared_ptr<const BitMatrix> bits;
    Orthogonality pattern;

    bool orthogonal = false;
    bool binary = false;

    /// For two different non-zero values. c and d are empty unless the matrix is orthogonal.
    std::optional<Values> values;

    /// Why it is not orthogonal.
    std::string reason;
};

/// Throws InputError when the values are not in the field.
Verdict judgeMatrix(ForeignMatrix matrix, const Field& field, Notes& notes, const Progress& progress = {});

/// `preferred` if it holds the matrix's values, else the least standard field of its characteristic that does.
Field fieldHolding(const ForeignMatrix& matrix, const Field& preferred, const Progress& progress = {});

/// One sentence that gives the verdict.
std::string describeVerdict(const Verdict& verdict);

} // namespace qbqo
