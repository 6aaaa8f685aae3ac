#pragma once

#include "ui/model/snapshot.h"
#include "ui/model/timeline.h"
#include "ui/scene/text.h"

namespace qbqo {

/// Sets are added by symmetric difference over GF(2). With odd p there is one round, in which they never meet.
QString sumSign(Prime p);

Text headingOf(const Snapshot& snapshot, const Moment& moment, bool concealed = false);

Text explanationOfBlocks(const Shape& shape, int coloured);

/// What happens at this stage of a round.
Text explanationOf(const Snapshot& snapshot, const Moment& moment);

/// The stage as a formula with its real members, in ever shorter forms. The set equation needs `step`.
std::vector<Text> formulasOf(const Snapshot& snapshot, const Moment& moment, const ColumnStep* step,
                             bool concealed = false);

} // namespace qbqo
