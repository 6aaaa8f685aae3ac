#include "differences.h"

#include "../support/errors.h"
#include "../support/text.h"
#include "../weights/counts.h"

#include <numeric>

namespace qbqo {
namespace {

std::int64_t totalOnes(const BitMatrix& matrix) {
    const std::vector<int> rows = countWeights(matrix).rows;
    return std::accumulate(rows.begin(), rows.end(), std::int64_t{0});
}

} // namespace

std::int64_t Differences::inValue(const std::array<Element, 2>& first, const std::array<Element, 2>& second) const {
    std::int64_t differing = 0;
    for (const int one : {0, 1}) {
        for (const int other : {0, 1}) {
            if (first[one] != second[other])
                differing += counts[one][other];
        }
    }
    return differing;
}

Differences differencesOf(const BitMatrix& first, const BitMatrix& second) {
    const std::int64_t n = first.size();
    if (second.size() != n)
        throw InputError(concat("The two matrices must have one size, not ", n, " and ", second.size(), "."), "n");
    const auto cells = std::make_shared<BitMatrix>(first);
    for (int stripe = 0; stripe < cells->stripeCount(); ++stripe) {
        const std::span<Line> ours = cells->stripe(stripe);
        const std::span<const Line> theirs = second.stripe(stripe);
        for (int row = 0; row < n; ++row)
            ours[row] ^= theirs[row];
    }
    const std::int64_t inFirst = totalOnes(first);
    const std::int64_t inSecond = totalOnes(second);
    const std::int64_t inBoth = (inFirst + inSecond - totalOnes(*cells)) / 2;
    Differences differences{cells};
    differences.counts[0] = {n * n - inFirst - inSecond + inBoth, inSecond - inBoth};
    differences.counts[1] = {inFirst - inBoth, inBoth};
    return differences;
}

} // namespace qbqo
