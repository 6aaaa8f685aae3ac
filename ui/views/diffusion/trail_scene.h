#pragma once

#include "vector_strips.h"

namespace qbqo {

/// Draws the snapshot's spread, a round to a row, with only the positions in use. In brief, as strips.
PositionRuler drawTrail(Scene& scene, const Snapshot& snapshot, bool isWitness, QRectF area, const Style& style);

/// The height that it needs, where the height is free.
double trailHeight(const Spread& spread, const Style& style);

/// How to read it.
std::vector<Series> trailKey(const Spread& spread, const Ink& ink);

} // namespace qbqo
