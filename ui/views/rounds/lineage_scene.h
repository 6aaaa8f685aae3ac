#pragma once

#include "ui/model/snapshot.h"
#include "ui/scene/strip.h"

namespace qbqo {

/// A column of P, followed back through the rounds to the unit vectors that add up to it. Returns where the columns of
/// P lie.
StripMap drawLineage(Scene& scene, const Snapshot& snapshot, int column, QRectF area, const Style& style);

/// The height that it needs where that is free.
double lineageHeight(int rounds, const Style& style);

} // namespace qbqo
