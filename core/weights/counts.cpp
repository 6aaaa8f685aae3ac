#include "counts.h"

#include "../matrix/kernels.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace qbqo {

Weights countWeights(const Stripes& matrix, const Progress& progress) {
    const int n = matrix.size();
    std::vector<std::vector<int>> rows(matrix.workers(), std::vector<int>(n));
    std::vector<int> columns(static_cast<std::size_t>(stripesFor(n)) * stripeWidth);
    matrix.visit(progress, [&](int index, std::span<const Line> lines, int worker) {
        kernels::countOnes(lines, rows[worker].data(), &columns[static_cast<std::size_t>(index) * stripeWidth]);
    });
    for (std::size_t worker = 1; worker < rows.size(); ++worker)
        std::ranges::transform(rows[0], rows[worker], rows[0].begin(), std::plus{});
    columns.resize(n);
    return {std::move(rows[0]), std::move(columns)};
}

Tally tallyOf(const std::vector<int>& weights) {
    assert(std::ranges::all_of(weights, [&](int weight) { return weight >= 0 && weight <= std::ssize(weights); }));
    Tally tally(weights.size() + 1);
    for (const int weight : weights)
        ++tally[weight];
    return tally;
}

Summary summarize(const Tally& tally) {
    Summary summary;
    double squares = 0;
    for (int weight = 0; weight < std::ssize(tally); ++weight) {
        if (tally[weight] == 0)
            continue;
        if (summary.count == 0)
            summary.least = weight;
        summary.most = weight;
        summary.count += tally[weight];
        const double offset = weight - summary.mean;
        summary.mean += offset * static_cast<double>(tally[weight]) / static_cast<double>(summary.count);
        squares += static_cast<double>(tally[weight]) * offset * (weight - summary.mean);
    }
    if (summary.count > 0)
        summary.spread = std::sqrt(squares / static_cast<double>(summary.count));
    return summary;
}

} // namespace qbqo
