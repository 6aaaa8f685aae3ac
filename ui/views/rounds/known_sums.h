#pragma once

#include "ui/model/snapshot.h"

namespace qbqo {

/// How a column of a round comes about. The last few answers are kept, because each frame of a motion asks again, and
/// at a large size one answer takes longer than a frame. Any thread may ask. It needs the snapshot's history.
std::shared_ptr<const ColumnStep> findSum(const Snapshot& snapshot, int round, int column,
                                          const Progress& progress = {});

/// The same where it is kept, and null otherwise.
std::shared_ptr<const ColumnStep> knownSum(const Snapshot& snapshot, int round, int column);

} // namespace qbqo
