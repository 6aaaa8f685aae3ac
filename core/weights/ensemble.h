#pragma once

#include "../construction/shape.h"
#include "counts.h"

namespace qbqo {

constexpr int maxEnsembleSeeds = 100000;

/// The weights of every row and column of many matrices, pooled.
struct Ensemble {
    int seeds = 0;
    Tally rows;
    Tally columns;
    bool operator==(const Ensemble&) const = default;
};

struct EnsembleRequest {
    Shape shape;
    int rounds = 0;
    std::uint32_t firstSeed = 0; ///< Seeds count up from here, and wrap at 2^32.
    int seeds = 0;
    int threads = 0; ///< 0 for all cores. Counts are integers, so this cannot change the result.
    bool operator==(const EnsembleRequest&) const = default;
};

/// `onGrowth` sees the pool so far after each batch, one call at a time, on any thread.
Ensemble poolEnsemble(const EnsembleRequest& request, const Progress& progress = {},
                      const std::function<void(const Ensemble&)>& onGrowth = {});

} // namespace qbqo
