#pragma once

#include "../field/polynomial.h"
#include "../support/progress.h"
#include "bit_matrix.h"

#include <memory>
#include <optional>

namespace qbqo {

constexpr int maxExactSize = 4096;

/// Whether P·Pᵀ = I over GF(p), as found from the bits.
struct Orthogonality {
    bool exact = true;

    /// One wrong entry of P·Pᵀ, and the number of ones that its two rows of P share.
    std::optional<Cell> witness;
    int sharedOnes = 0;

    /// After an exact check that failed: the wrong entries of P·Pᵀ.
    std::shared_ptr<const BitMatrix> wrongEntries;
    std::int64_t wrongCount = 0;

    bool holds() const { return !witness; }
};

Orthogonality checkExactly(const BitMatrix& matrix, Prime p, const Progress& progress = {});

/// Freivalds' test with fresh random vectors. A failure is certain; a pass is wrong with a chance below 2^−32.
Orthogonality checkRandomly(const BitMatrix& matrix, Prime p, const Progress& progress = {});

/// Exact up to maxExactSize, randomized beyond.
Orthogonality checkOrthogonality(const BitMatrix& matrix, Prime p, const Progress& progress = {});

/// For each row, the number of ones that it shares with the given one: a row of P·Pᵀ over the integers.
std::vector<int> sharedOnes(const BitMatrix& matrix, int row);

/// One sentence on where a failed check fails.
std::string describeFailure(const Orthogonality& result, Prime p);

} // namespace qbqo
