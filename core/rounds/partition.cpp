#include "partition.h"

#include "../diffusion/scan.h"

#include <cassert>
#include <cmath>
#include <numeric>

namespace qbqo::rounds {
namespace {

/// A block that is lighter by this much is taken as e times as likely.
constexpr double temperature = 3;
constexpr int pricingPasses = 30;

/// The columns that are too few for a block pass through the round. Each column's chance of being one of them.
std::vector<double> passingChances(const std::vector<double>& weights, int passingCount) {
    const double lightest = std::ranges::min(weights);
    std::vector<double> chances;
    chances.reserve(weights.size());
    for (const double weight : weights)
        chances.push_back(std::exp((lightest - weight) / temperature));
    const double total = std::accumulate(chances.begin(), chances.end(), 0.0);
    for (double& chance : chances)
        chance *= passingCount / total;
    return chances;
}

// Each column gets a price, so that the chances of the blocks that hold it add up to 1, as in Sinkhorn's scaling. A
// block that is some column's only hope then goes before a lighter one whose columns have others.
std::vector<double> pricedWeights(const std::vector<Candidate>& candidates, std::vector<double> columnWeights,
                                  Noise& noise) {
    constexpr double leastChance = 0.3; // Limits the harm from a column whose true block was missed.
    const auto columnCount = static_cast<int>(columnWeights.size());
    const auto length = static_cast<int>(candidates.front().block.size());
    std::vector<double> weights;
    std::vector<double> steps(columnCount, std::numeric_limits<double>::max());
    for (const Candidate& candidate : candidates) {
        weights.push_back(candidate.weight + noise.most * static_cast<double>(noise.random()) / std::mt19937::max());
        for (const int member : candidate.block)
            steps[member] = std::min(steps[member], weights.back() / length);
    }
    for (int pass = 0; pass < pricingPasses; ++pass) {
        std::ranges::transform(columnWeights, steps, columnWeights.begin(), std::minus());
        std::vector<double> chances = passingChances(columnWeights, columnCount % length);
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

std::vector<int> weightsOf(const PackedRows& columns) {
    std::vector<int> weights(columns.count());
    diffusion::countDifferences(columns.from(0), std::vector<Word>(columns.width()), weights.data());
    return weights;
}

Partition choosePartition(const PackedRows& columns, std::vector<Candidate> candidates, const Effort& effort,
                          Noise& noise) {
    assert(!candidates.empty());
    const auto length = static_cast<int>(candidates.front().block.size());
    std::vector<int> left(columns.count()); // Candidates number the columns by their place in this list.
    std::iota(left.begin(), left.end(), 0);
    const std::vector<int> columnWeights = weightsOf(columns);
    Partition partition;
    while (true) {
        std::vector<double> leftWeights;
        leftWeights.reserve(left.size());
        for (const int column : left)
            leftWeights.push_back(columnWeights[column]);
        const std::vector<double> weights = pricedWeights(candidates, std::move(leftWeights), noise);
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
