#include "likely.h"

#include "../construction/recipe.h"
#include "../support/errors.h"
#include "../support/parallel.h"
#include "../support/text.h"
#include "../weights/laws.h"
#include "../weights/transitions.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>
#include <numbers>

namespace qbqo {
namespace {

// Counts reach 2^1040, and chances matter down to its reciprocal. Scaled by these powers of two, both fit a double,
// and so do their products.
constexpr int countShift = -540;
constexpr int chanceShift = 500;
constexpr int leastChanceExponent = -1100;
constexpr double negligibleCount = 1e-15;

// The rounds' likely value can pass the uniform one, when it has to be a multiple of 4.
constexpr int marginOverUniform = 8;

int firstTotalWithHalfAVector(const std::vector<double>& expected) {
    constexpr double half = 0.5 - 1e-9;
    double sum = 0;
    for (int total = 0; total < std::ssize(expected); ++total) {
        sum += expected[total];
        if (sum >= half)
            return total;
    }
    return static_cast<int>(expected.size()) - 1;
}

/// The expected number of vectors of each weight w that have weight v now. A round keeps a weight's parity, so both
/// these counts and the chances are stored by v / 2.
class ExpectedCounts {
public:
    ExpectedCounts(const Shape& shape, int mostTotal, const Progress& progress)
        : n_(shape.n), mostTotal_(mostTotal),
          chances_(shape, {shape.n, false, leastChanceExponent * std::numbers::ln2, chanceShift * std::numbers::ln2},
                   progress) {
        // The counts are symmetric in w and v, so w need only go half way.
        counts_.assign(std::min(shape.n, mostTotal / 2) + 1, std::vector<double>(shape.n / 2 + 1));
        for (int w = 1; w < std::ssize(counts_); ++w)
            counts_[w][w / 2] = std::exp(logChoose(shape.n, w) + countShift * std::numbers::ln2);
    }

    void applyRound(const Progress& progress) {
        constexpr std::size_t leastSharedRows = 32;
        const int workers = counts_.size() < leastSharedRows ? 1 : coreCount();
        parallelFor(static_cast<int>(counts_.size()), workers, progress,
                    [this](int w, int) { counts_[w] = afterOneRound(counts_[w], w % 2); });
    }

    int likelyTotal() const {
        std::vector<double> expected(mostTotal_ + 1);
        for (int w = 1; w < std::ssize(counts_); ++w) {
            for (int v = w; v <= std::min(n_, mostTotal_ - w); v += 2) {
                const int orders = v == w ? 1 : 2; // From w to v, and from v to w.
                expected[w + v] += orders * std::ldexp(counts_[w][v / 2], -countShift);
            }
        }
        return firstTotalWithHalfAVector(expected);
    }

private:
    std::vector<double> afterOneRound(const std::vector<double>& before, int parity) const {
        const double least = std::ldexp(negligibleCount, countShift);
        std::vector<double> after(before.size());
        for (int u = parity; u <= n_; u += 2) {
            const double count = before[u / 2];
            if (count < least)
                continue;
            const double* chances = chances_.from(u).data();
            double* sums = after.data();
            for (std::size_t i = 0, end = chances_.from(u).size(); i < end; ++i)
                sums[i] += count * chances[i];
        }
        const double unshift = std::ldexp(1.0, -chanceShift);
        for (double& count : after)
            count *= unshift;
        return after;
    }

    int n_;
    int mostTotal_;
    TransitionTable chances_;
    std::vector<std::vector<double>> counts_;
};

} // namespace

bool hasLikelyBranchNumbers(const Shape& shape) {
    return shape.n <= maxLikelySize && hasWeightLaws(shape);
}

LikelyBranchNumbers likelyBranchNumbers(const Shape& shape, int rounds, const Progress& progress) {
    if (!hasLikelyBranchNumbers(shape))
        throw InputError(concat("The likely branch number is known for orthogonal rounds with k above 1, up to n = ",
                                maxLikelySize, "."),
                         "n");
    LikelyBranchNumbers likely{.uniform = likelyUniformBranchNumber(shape.n)};
    ExpectedCounts counts(shape, likely.uniform + marginOverUniform, progress.part(0, 0.5));
    for (int round = 0;; ++round) {
        likely.byRound.push_back(counts.likelyTotal());
        if (round > 0 && !likely.roundsNeeded && likely.byRound.back() >= likely.uniform)
            likely.roundsNeeded = round;
        if (round >= rounds && (likely.roundsNeeded || round >= maxRounds))
            return likely;
        const double done = 0.5 + 0.5 * round / (round + 6);
        counts.applyRound(progress.part(done, done));
    }
}

// A uniform matrix keeps a vector's parity, and fixes 0 and all ones. Any other image is equally likely.
int likelyUniformBranchNumber(int n) {
    assert(n >= 1 && n <= maxSize);
    const double logOfHalfOfAll = (n - 1) * std::numbers::ln2;
    std::vector<double> expected(2 * n + 1);
    expected.back() = 1;
    for (int w = 1; w < n; ++w) {
        const std::array paritiesOfFixed{0, n % 2};
        const auto fixedVectors = static_cast<int>(std::ranges::count(paritiesOfFixed, w % 2));
        const double logImages = logOfHalfOfAll + std::log1p(-fixedVectors * std::exp(-logOfHalfOfAll));
        for (int v = 2 - w % 2; v < n; v += 2)
            expected[w + v] += std::exp(std::min(0.0, logChoose(n, w) + logChoose(n, v) - logImages));
    }
    return firstTotalWithHalfAVector(expected);
}

} // namespace qbqo
