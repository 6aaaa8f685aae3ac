#include "transitions.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <limits>

namespace qbqo {
namespace {

constexpr double logOfZero = -std::numeric_limits<double>::infinity();
constexpr double negligibleLog = -50;

/// Entry i is the logarithm of the number of ways to hold i ones. The numbers themselves outgrow a double.
using LogCounts = std::vector<double>;

LogCounts waysToFill(int places, int most, int firstCount, int step) {
    LogCounts ways(std::min(places, most) + 1, logOfZero);
    for (int ones = firstCount; ones < std::ssize(ways); ones += step)
        ways[ones] = logChoose(places, ones);
    return ways;
}

LogCounts combined(const LogCounts& left, const LogCounts& right, int most) {
    LogCounts ways(std::min<std::size_t>(left.size() + right.size() - 1, most + 1), logOfZero);
    for (int total = 0; total < std::ssize(ways); ++total) {
        const int least = std::max(0, total + 1 - static_cast<int>(left.size()));
        const int end = std::min(total + 1, static_cast<int>(right.size()));
        double largest = logOfZero;
        for (int i = least; i < end; ++i)
            largest = std::max(largest, left[total - i] + right[i]);
        if (largest == logOfZero)
            continue;
        double sum = 0;
        for (int i = least; i < end; ++i) {
            if (const double term = left[total - i] + right[i] - largest; term > negligibleLog)
                sum += term == 0 ? 1 : std::exp(term);
        }
        ways[total] = largest + std::log(sum);
    }
    return ways;
}

/// The ways to fill so many blocks of one kind, by repeated squaring.
LogCounts repeated(LogCounts block, int count, int most) {
    LogCounts ways{0.0};
    for (; count > 0; count /= 2) {
        if (count % 2 == 1)
            ways = combined(ways, block, most);
        if (count > 1)
            block = combined(block, block, most);
    }
    return ways;
}

/// How many of `ones`, shuffled over `places`, land in a given `drawn` of them.
Law hypergeometric(int places, int ones, int drawn) {
    std::vector<double> masses(drawn + 1);
    for (int hit = 0; hit <= drawn; ++hit)
        masses[hit] = std::exp(logChoose(drawn, hit) + logChoose(places - drawn, ones - hit) - logChoose(places, ones));
    return Law::normalized(masses);
}

int afterRound(int ones, int blockLength) {
    return ones % 2 == 0 ? ones : blockLength - ones;
}

double meanAfterRound(const Law& block, int blockLength) {
    double mean = 0;
    for (int ones = block.first; ones < block.end(); ++ones)
        mean += block.at(ones) * afterRound(ones, blockLength);
    return mean;
}

} // namespace

// With q odd blocks that hold u ones, and e ones elsewhere, the weight goes from u + e to q·t − u + e.
TransitionTable::TransitionTable(const Shape& shape, const TransitionRequest& request, const Progress& progress)
    : starts_{0} {
    assert(shape.leavesOneOut() && request.most <= shape.n);
    const int most = request.most;
    const int step = request.oddOnly ? 2 : 1;
    const int t = shape.blockLength();
    const int blocks = shape.blockCount();
    const int mostOdd = std::min(blocks, most);
    const LogCounts oddBlock = waysToFill(t, most, 1, 2);
    const LogCounts evenBlock = waysToFill(t, most, 0, 2);

    std::vector<LogCounts> inOdd = {{0.0}};
    while (std::ssize(inOdd) <= mostOdd)
        inOdd.push_back(combined(inOdd.back(), oddBlock, most));
    const LogCounts anywhere = waysToFill(shape.n, most, 0, 1);
    const LogCounts passing = waysToFill(shape.n - shape.span, most, 0, 1);
    LogCounts elsewhere = combined(passing, repeated(evenBlock, blocks - mostOdd, most), most);
    for (int weight = 0; weight <= most; ++weight) {
        const std::int64_t heaviest = std::min<std::int64_t>(shape.n, std::int64_t{weight} * shape.k);
        const bool isLeftOut = request.oddOnly && weight % 2 == 0;
        const std::int64_t length = isLeftOut ? 0 : heaviest / 2 + 1;
        starts_.push_back(starts_.back() + length);
    }
    block_ = allocateBlock(sizeof(double) * starts_.back());
    std::fill_n(chances(), starts_.back(), 0.0);

    // With no position passing through, e is even, and so an odd weight needs an odd q.
    const bool isPadded = shape.span < shape.n;
    const int stepOfE = isPadded ? step : 2;
    for (int q = mostOdd; q >= 0; --q) {
        if (q < mostOdd) // One more block is even.
            elsewhere = combined(elsewhere, evenBlock, most);
        progress.report(1 - 1.0 * q / mostOdd);
        const int firstE = request.oddOnly ? 1 - q % 2 : 0;
        if (firstE == 1 && !isPadded)
            continue;
        for (int u = q; u < std::ssize(inOdd[q]); u += 2) {
            const double ways = logChoose(blocks, q) + inOdd[q][u];
            const int mostE = std::min(static_cast<int>(elsewhere.size()) - 1, most - u);
            for (int e = firstE; e <= mostE; e += stepOfE) {
                if (const double chance = ways + elsewhere[e] - anywhere[u + e]; chance > request.leastLog)
                    chances()[starts_[u + e] + (q * t - u + e) / 2] += std::exp(chance + request.logScale);
            }
        }
    }
}

std::vector<Law> exactTransitions(const Shape& shape, int most, const Progress& progress) {
    const TransitionTable table(shape, {.most = most}, progress);
    std::vector<Law> laws(most + 1);
    for (int weight = 1; weight <= most; weight += 2) {
        const std::span<const double> row = table.from(weight);
        const auto isPossible = [](double chance) { return chance > 0; };
        const auto first = std::ranges::find_if(row, isPossible) - row.begin();
        const auto end = row.rend() - std::find_if(row.rbegin(), row.rend(), isPossible);
        std::vector<double> masses(2 * std::max(end - first, std::ptrdiff_t{0}));
        for (auto i = first; i < end; ++i)
            masses[2 * (i - first)] = row[i];
        laws[weight] = Law::normalized(masses, static_cast<int>(2 * first + 1));
    }
    return laws;
}

double NormalTransitions::meanOfSecondBlock(int onesLeft) {
    const auto [known, isNew] = secondBlockMeans_.try_emplace(onesLeft);
    const int t = shape_.blockLength();
    if (isNew)
        known->second = meanAfterRound(hypergeometric(shape_.span - t, onesLeft, t), t);
    return known->second;
}

Law NormalTransitions::withinBlocks(int ones) {
    const int t = shape_.blockLength();
    const double blocks = shape_.blockCount();
    const Law block = hypergeometric(shape_.span, ones, t);
    const double blockMean = meanAfterRound(block, t);
    double variance = 0;
    for (int held = block.first; held < block.end(); ++held) {
        const double offset = afterRound(held, t) - blockMean;
        variance +=
            blocks * block.at(held) * offset * (offset + (blocks - 1) * (meanOfSecondBlock(ones - held) - blockMean));
    }
    variance = std::max(variance, 1.0);

    const double mean = blocks * blockMean;
    constexpr double mostDeviations = 8;
    const double reach = mostDeviations * std::sqrt(variance);
    const int first = std::max(0, static_cast<int>(mean - reach));
    std::vector<double> masses(std::min(shape_.span, static_cast<int>(mean + reach)) - first + 1);
    const int residue = ones % 4 * shape_.k % 4;
    const int firstInClass = first + (residue - first % 4 + 4) % 4;
    for (int weight = firstInClass; weight - first < std::ssize(masses); weight += 4)
        masses[weight - first] = std::exp(-(weight - mean) * (weight - mean) / (2 * variance));
    return Law::normalized(masses, first);
}

Law NormalTransitions::from(int weight) {
    if (shape_.span == shape_.n)
        return withinBlocks(weight);
    const Law passing = hypergeometric(shape_.n, weight, shape_.n - shape_.span);
    std::vector<Law> parts;
    int first = shape_.n;
    int end = 0;
    for (int passed = passing.first; passed < passing.end(); ++passed) {
        Law& part = parts.emplace_back(withinBlocks(weight - passed));
        part.first += passed;
        first = std::min(first, part.first);
        end = std::max(end, part.end());
    }
    std::vector<double> masses(end - first);
    for (std::size_t i = 0; i < parts.size(); ++i) {
        for (int next = parts[i].first; next < parts[i].end(); ++next)
            masses[next - first] += passing.chances[i] * parts[i].at(next);
    }
    return Law::normalized(masses, first);
}

} // namespace qbqo
