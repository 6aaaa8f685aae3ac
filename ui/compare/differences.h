#pragma once

// The words for how two members differ.

#include "core/matrix/differences.h"
#include "ui/model/look.h"
#include "ui/model/snapshot.h"

namespace qbqo {

/// One of the two is empty. Both are markup for math().
struct DifferenceWords {
    QString note;
    QString caveat; ///< Where the values differ too, of which the marks say nothing.
};

DifferenceWords describeDifferences(const Differences& differences, const Recipe& first, const Recipe& second,
                                    View view);

Differences differencesOf(const Snapshot& first, const Snapshot& second);

} // namespace qbqo
