#pragma once

#include "panel_layout.h"

namespace qbqo {

/// Where a point of a square comes to lie while the square turns over about its diagonal. At share 1 it is mirrored.
QPointF turnedOver(QPointF point, const QRectF& square, double share);

/// A whole panel, partway through that turn.
void drawTurningOver(Scene& scene, const Panel& panel, const CellMap& map, double share, const Style& style);

} // namespace qbqo
