#pragma once

// The inner loops of the searches, compiled for each vector unit. Private to the core, and not installed.

#include "../matrix/bit_matrix.h"

namespace qbqo::diffusion {

/// A tile holds eight sums of a table: its line i has word i of each. Gives the first tile from `first` on in which
/// one of them differs from `sum` in at most `most` bits, or `end`.
std::size_t firstCloseTile(const Line* tiles, std::size_t first, std::size_t end, std::span<const Word> sum, int most);

/// For each of the vectors that lie one after another, the number of bits in which it differs from `other`.
void countDifferences(std::span<const Word> vectors, std::span<const Word> other, int* counts);

} // namespace qbqo::diffusion
