#pragma once

// Pictures of the three proofs that the inverse rests on. Their words are worked out from the matrix.

#include "panels.h"

namespace qbqo {

/// Or a sentence on why this matrix has no such picture. `pair` names two columns of M, or two rows of P.
void drawReason(Scene& scene, const Snapshot& snapshot, Reason reason, Cell pair, const QRectF& area,
                const Style& style);

/// The height that it needs at this width, where the height is free.
double reasonHeight(Reason reason, double width, const Style& style);

/// Each of the three needs a matrix that drawReason() has found fit for it.
void drawBlockReason(Scene& scene, const Snapshot& snapshot, Cell columns, QRectF area, const Style& style);
void drawProductReason(Scene& scene, const Snapshot& snapshot, QRectF area, const Style& style);
void drawCountReason(Scene& scene, const Snapshot& snapshot, Cell rows, QRectF area, const Style& style);

/// A line with a tick at each end, towards what it spans. `reach` is the ticks' length, and is negative upwards.
void drawBracket(Scene& scene, double left, double right, double y, double reach, const QColor& colour,
                 const Style& style);

} // namespace qbqo
