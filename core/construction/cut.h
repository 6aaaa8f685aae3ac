#pragma once

#include "construction.h"

namespace qbqo {

/// A square cut from the product of some rounds, as a matrix of its own: those that follow the first `skipped`, and no
/// flips. It makes only the square's columns, so it serves where the history keeps no bits.
/// Throws InputError for rounds that the construction lacks, and for a square that leaves the matrix.
BitMatrix cutFromRounds(const Construction& construction, int skipped, int rounds, Cell corner, int size);

} // namespace qbqo
