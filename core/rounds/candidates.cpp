#include "candidates.h"

#include "../diffusion/scan.h"
#include "../support/parallel.h"

#include <cassert>
#include <numeric>

namespace qbqo::rounds {
namespace {

using diffusion::countDifferences;

/// Below this many word operations, starting a thread costs more than it gains.
constexpr double leastSharedWork = 4e6;

Candidate candidateOf(const PackedRows& columns, Block block) {
    std::ranges::sort(block);
    const std::vector<Word> sum = columns.sumOf(block);
    int total = 0;
    for (const int member : block) {
        int weight = 0;
        countDifferences(columns[member], sum, &weight);
        total += weight;
    }
    return {total, std::move(block)};
}

template <class Value>
void keepLeast(std::vector<Value>& values, std::size_t count) {
    if (values.size() <= count)
        return;
    std::nth_element(values.begin(), values.begin() + static_cast<std::ptrdiff_t>(count), values.end());
    values.resize(count);
}

/// The nearest first.
std::vector<int> neighboursOf(const PackedRows& columns, int column, int count) {
    std::vector<int> distances(columns.count());
    countDifferences(columns.from(0), columns[column], distances.data());
    std::vector<int> others(columns.count());
    std::iota(others.begin(), others.end(), 0);
    others.erase(others.begin() + column);
    const auto end = others.begin() + std::min<std::ptrdiff_t>(count, std::ssize(others));
    std::ranges::partial_sort(others, end, {}, [&](int other) { return std::pair(distances[other], other); });
    others.erase(end, others.end());
    return others;
}

// In a block of four, any three columns add up to one of the earlier columns. So the light sums of this column and two
// neighbours are tabled, and the lightest of those are completed.
std::vector<Candidate> blocksOfFour(const PackedRows& columns, int column, int neighbourCount) {
    const std::vector<int> near = neighboursOf(columns, column, neighbourCount);
    const PackedRows pool(columns, near);
    const int size = pool.count();
    std::vector<int> weights(static_cast<std::size_t>(size) * size);
    std::vector<std::array<int, 3>> triples;
    for (int b = 0; b < size; ++b) {
        countDifferences(pool.from(0), columns.sumOf(std::array{column, near[b]}), &weights[b * size]);
        for (int c = 0; c < b; ++c)
            triples.push_back({weights[b * size + c], b, c});
    }
    keepLeast(triples, 3 * size);

    std::vector<std::array<int, 4>> completed;
    for (const auto& [weight, b, c] : triples) {
        std::pair best{std::numeric_limits<int>::max(), 0};
        for (int d = 0; d < size; ++d) {
            const int rest = weights[b * size + d] + weights[c * size + d];
            if (rest < best.first && d != b && d != c)
                best = {rest, d};
        }
        std::array others{b, c, best.second};
        std::ranges::sort(others);
        completed.push_back({weight + best.first, others[0], others[1], others[2]});
    }
    std::ranges::sort(completed);
    completed.erase(std::unique(completed.begin(), completed.end()), completed.end());
    keepLeast(completed, size);

    std::vector<Candidate> found;
    found.reserve(completed.size());
    for (const auto& [weight, b, c, d] : completed)
        found.push_back(candidateOf(columns, {column, near[b], near[c], near[d]}));
    keepLeast(found, 4 + size / 8);
    return found;
}

// A longer block is the nearest columns, or is grown by the column nearest to all that it has so far.
std::vector<Candidate> longBlocks(const PackedRows& columns, int column, int length) {
    const std::vector<int> near = neighboursOf(columns, column, 3 * length);
    Block nearest(near.begin(), near.begin() + length - 1);
    nearest.push_back(column);

    const PackedRows pool(columns, near);
    std::vector<int> distances(near.size());
    std::vector<std::int64_t> totals(near.size());
    Block grown{column};
    while (std::ssize(grown) < length) {
        countDifferences(pool.from(0), columns[grown.back()], distances.data());
        std::ranges::transform(totals, distances, totals.begin(), std::plus());
        const auto next = std::ranges::min_element(totals);
        *next = std::numeric_limits<int>::max();
        grown.push_back(near[next - totals.begin()]);
    }
    return {candidateOf(columns, nearest), candidateOf(columns, grown)};
}

} // namespace

std::vector<Candidate> findCandidates(const PackedRows& columns, int blockLength, const Effort& effort) {
    const int count = columns.count();
    assert(blockLength >= 4 && blockLength <= count);
    const int neighbours = blockLength == 4 ? effort.neighbours : 2 * blockLength;
    const double pool = std::min(count, neighbours);
    const double work = count * (count + 4 * pool * pool) * static_cast<double>(columns.width() + 2);
    std::vector<std::vector<Candidate>> ofColumn(count);
    const int workers = work < leastSharedWork ? 1 : effort.threads;
    parallelFor(count, workers, effort.progress, [&](int column, int) {
        if (blockLength == 4)
            ofColumn[column] = blocksOfFour(columns, column, effort.neighbours);
        else
            ofColumn[column] = longBlocks(columns, column, blockLength);
    });
    std::vector<Candidate> all;
    for (std::vector<Candidate>& some : ofColumn)
        std::ranges::move(some, std::back_inserter(all));
    std::sort(all.begin(), all.end());
    all.erase(std::unique(all.begin(), all.end()), all.end());
    return all;
}

} // namespace qbqo::rounds
