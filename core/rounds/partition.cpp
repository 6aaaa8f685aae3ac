#include "partition.h"

#include <cassert>
#include <cmath>
#include <numeric>

namespace qbqo::rounds {
namespace {

/// A block that is lighter by this much is taken as e times as likely.
constexpr double temperature = 3;
constexpr int pricingPasses = 30;

// Each column gets a price, so that the chances of the blocks that hold it add up to 1, as in Sinkhorn's scaling. A
// block that is some column's only hope then goes before a lighter one whose columns have others.
std::vector<double> pricedWeights(const std::vector<Candidate>& candidates, int columnCount, Noise& noise) {
    constexpr double leastChance = 0.3; // Limits the harm from a column whose true block was missed.
    const auto length = static_cast<double>(candidates.front().block.size());
    std::vector<double> weights;
    std::vector<double> steps(columnCount, std::numeric_limits<double>::max());
    for (const Candidate& candidate : candidates) {
        weights.push_back(candidate.weight + noise.most * static_cast<double>(noise.random()) / std::mt19937::max());
        for (const int member : candidate.block)
            steps[member] = std::min(steps[member], weights.back() / length);
    }
    for (int pass = 0; pass < pricingPasses; ++pass) {
        std::vector<double> chances(columnCount);
        for (std::size_t index = 0; index < candidates.size(); ++index) {
            for (const int member : candidates[index].block)
                weights[index] -= steps[member];
            const double chance = std::exp(-weights[index] / temperature);
            for (const int member : candidates[index].block)
                chances[member] += chance;
        }
        for (int column = 0; column < columnCount; ++column)
            steps[column] = -temperature * std::log(std::max(leastChance, chances[column])) / length;
    }
    return weights;
}

} // namespace

Partition choosePartition(const PackedRows& columns, std::vector<Candidate> candidates, const Effort& effort,
                          Noise& noise) {
    assert(!candidates.empty());
    const auto length = static_cast<int>(candidates.front().block.size());
    std::vector<int> left(columns.count()); // Candidates number the columns by their place in this list.
    std::iota(left.begin(), left.end(), 0);
    Partition partition;
    while (true) {
        const std::vector<double> weights = pricedWeights(candidates, static_cast<int>(left.size()), noise);
        std::vector<int> order(candidates.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](int index) { return weights[index]; });
        constexpr int taken = -1;
        for (const int index : order) {
            const Block& block = candidates[index].block;
            if (std::ranges::any_of(block, [&](int member) { return left[member] == taken; }))
                continue;
            Block& chosen = partition.emplace_back();
            for (const int member : block)
                chosen.push_back(std::exchange(left[member], taken));
        }
        std::erase(left, taken);
        if (std::ssize(left) < length)
            break;
        candidates = findCandidates(PackedRows(columns, left), length, effort);
    }
    std::ranges::sort(partition);
    return partition;
}

} // namespace qbqo::rounds
