#pragma once

#include "ui/model/look.h"
#include "ui/model/snapshot.h"

namespace qbqo {

/// How the patterns of two matrices of one size differ.
struct Differences {
    std::shared_ptr<const BitMatrix> cells;
    std::array<std::array<qint64, 2>, 2> counts{}; ///< The cells, by their bit in the first and in the second.

    qint64 inPattern() const { return counts[0][1] + counts[1][0]; }

    /// Where each matrix has these values for 0 and for 1.
    qint64 inValue(const std::array<Element, 2>& first, const std::array<Element, 2>& second) const;
};

/// One of the two is empty. Both are markup for math().
struct DifferenceWords {
    QString note;
    QString caveat; ///< Where the values differ too, of which the marks say nothing.
};

DifferenceWords describeDifferences(const Differences& differences, const Recipe& first, const Recipe& second,
                                    View view);

Differences differencesOf(const Snapshot& first, const Snapshot& second);

} // namespace qbqo
