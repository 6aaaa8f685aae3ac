#include "differences.h"

#include "ui/model/strings.h"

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

DifferenceWords describeDifferences(const Differences& differences, const Recipe& first, const Recipe& second,
                                    View view) {
    const qint64 cells = qint64{first.blueprint.n} * first.blueprint.n;
    const qint64 inPattern = differences.inPattern();
    const bool sharesValues = first.field == second.field && first.a == second.a && first.b == second.b;
    if (sharesValues || view == View::Binary)
        return {.note = tr("%1 of the %2 cells differ.").arg(inPattern).arg(cells)};
    const QString patterns = inPattern == 0 ? tr("The two patterns are the same.")
                                            : tr("The marks are for the %1 where the patterns differ.").arg(inPattern);
    if (first.field != second.field)
        return {.caveat = tr("The cells hold values of different fields. ") + patterns};
    const auto valuesOf = [view](const Recipe& recipe) {
        const Values values = recipe.values();
        return view == View::Inverse ? std::array{values.c, values.d} : std::array{values.a, values.b};
    };
    return {.caveat = tr("The values differ in %1 of the %2 cells of %3. %4")
                          .arg(differences.inValue(valuesOf(first), valuesOf(second)))
                          .arg(cells)
                          .arg(view == View::Inverse ? tr("the inverse") : "$P_{a,b}$", patterns)};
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
