#pragma once

#include "../matrix/stripes.h"

namespace qbqo {

/// The number of ones in each row and in each column.
struct Weights {
    std::vector<int> rows;
    std::vector<int> columns;
    bool operator==(const Weights&) const = default;
};

Weights countWeights(const Stripes& matrix, const Progress& progress = {});

/// How many rows or columns have each weight from 0 to n.
using Tally = std::vector<std::int64_t>;
Tally tallyOf(const std::vector<int>& weights);

struct Summary {
    std::int64_t count = 0;
    double mean = 0;
    double spread = 0; ///< The standard deviation.
    int least = 0;
    int most = 0;
};

Summary summarize(const Tally& tally);

} // namespace qbqo
