#pragma once

// Private to the core, and not installed.

#include "../diffusion/row_sums.h"

#include <tuple>

namespace qbqo::rounds {

using diffusion::PackedRows;

/// Columns that one round may have mixed. Each is then the block's sum plus one column of the product before.
using Block = std::vector<int>;

struct Candidate {
    int weight = 0; ///< Of those earlier columns together.
    Block block;    ///< In rising order.

    bool operator<(const Candidate& other) const {
        return std::tie(weight, block) < std::tie(other.weight, other.block);
    }
    bool operator==(const Candidate&) const = default;
};

/// How hard to look.
struct Effort {
    int neighbours = 0; ///< A block of four is sought among so many of the columns nearest to each.
    int threads = 1;
    Progress progress;
};

/// A few light blocks for each column, each block once and the lightest first.
std::vector<Candidate> findCandidates(const PackedRows& columns, int blockLength, const Effort& effort);

} // namespace qbqo::rounds
