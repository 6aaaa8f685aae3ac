#include "differences.h"

#include <bit>
#include <numeric>

namespace qbqo {
namespace {

qint64 onesOf(const Snapshot& snapshot) {
    const std::vector<int>& rows = snapshot.construction->weights.rows;
    return std::reduce(rows.begin(), rows.end(), qint64{0});
}

} // namespace

qint64 Differences::inValue(const std::array<Element, 2>& first, const std::array<Element, 2>& second) const {
    qint64 differing = 0;
    for (const int one : {0, 1}) {
        for (const int other : {0, 1})
            differing += first[one] == second[other] ? 0 : counts[one][other];
    }
    return differing;
}

Differences differencesOf(const Snapshot& first, const Snapshot& second) {
    const qint64 n = first.size();
    const auto cells = std::make_shared<BitMatrix>(first.construction->bits());
    qint64 differing = 0;
    for (int stripe = 0; stripe < cells->stripeCount(); ++stripe) {
        const std::span<const Line> theirs = second.construction->bits().stripe(stripe);
        for (int row = 0; row < n; ++row) {
            for (int word = 0; word < lineWords; ++word)
                differing += std::popcount(cells->stripe(stripe)[row].words[word] ^= theirs[row].words[word]);
        }
    }
    const qint64 inBoth = (onesOf(first) + onesOf(second) - differing) / 2;
    return {cells, {{{n * n - inBoth - differing, onesOf(second) - inBoth}, {onesOf(first) - inBoth, inBoth}}}};
}

} // namespace qbqo
