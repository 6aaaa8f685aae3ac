#pragma once

#include "../matrix/bit_matrix.h"
#include "../support/progress.h"

namespace qbqo {

constexpr int maxUniformSize = 4096;

/// Each binary orthogonal matrix of size n with the same chance. Frozen: a seed keeps its matrix for ever.
BitMatrix uniformMatrix(int n, std::uint32_t seed, const Progress& progress = {});

} // namespace qbqo
