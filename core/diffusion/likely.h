#pragma once

#include "../construction/shape.h"
#include "../support/progress.h"

namespace qbqo {

constexpr int maxLikelySize = 2048;

/// The least total wt(x) + wt(x·P) that at least half a vector is expected to reach, over random permutations. The
/// expected counts are exact. The value is an estimate, and single seeds fall on either side of it.
struct LikelyBranchNumbers {
    std::vector<int> byRound; ///< Indexed by round, from 0.
    int uniform = 0;
    std::optional<int> roundsNeeded; ///< The first round that reaches `uniform`; none when 64 do not.
};

bool hasLikelyBranchNumbers(const Shape& shape);

/// Covers at least `rounds` rounds, and goes on to the rounds needed. Throws InputError unless the shape has them.
LikelyBranchNumbers likelyBranchNumbers(const Shape& shape, int rounds, const Progress& progress = {});

/// The same estimate for a uniform orthogonal matrix.
int likelyUniformBranchNumber(int n);

} // namespace qbqo
