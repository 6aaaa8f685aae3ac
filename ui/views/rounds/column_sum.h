#pragma once

#include "ui/model/snapshot.h"
#include "ui/model/timeline.h"
#include "ui/scene/scene.h"

namespace qbqo {

/// Whether the one that this source has in this row cancels with another.
bool oneCancels(const ColumnStep& step, int source, int row);

/// The source columns and the new one, laid on their sides so that they can be read as a sum.
void drawColumnSum(Scene& scene, const Blueprint& blueprint, const Moment& moment, const ColumnStep& step,
                   const QRectF& area, const Style& style);

} // namespace qbqo
