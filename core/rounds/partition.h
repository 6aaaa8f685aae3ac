#pragma once

// Private to the core, and not installed.

#include "candidates.h"

#include <random>

namespace qbqo::rounds {

/// The blocks of one round. Columns in none of them pass through, as in the padded construction.
using Partition = std::vector<Block>;

/// The lightest partition is not always the true one, so later attempts disturb the weights.
struct Noise {
    double most = 0;
    std::mt19937 random;
};

std::vector<int> weightsOf(const PackedRows& columns);

/// Disjoint light blocks, starting from these candidates, until too few columns are left for another.
Partition choosePartition(const PackedRows& columns, std::vector<Candidate> candidates, const Effort& effort,
                          Noise& noise);

} // namespace qbqo::rounds
