#pragma once

// Private to the core, and not installed.

#include "../field/polynomial.h"
#include "../support/progress.h"
#include "bit_matrix.h"

namespace qbqo {

/// Compares P·(Pᵀ·x) with x over GF(p) for random x, and gives a row of P·Pᵀ that is wrong if they differ.
std::optional<int> findWrongRow(const BitMatrix& matrix, Prime p, const Progress& progress);

} // namespace qbqo
