#pragma once

#include "panel_layout.h"

namespace qbqo {

constexpr int defaultLoupeSize = 16;
constexpr int maxLoupeSize = 128;

/// Whether the cells of a drawn panel are too small to tell apart.
bool needsLoupe(const CellMap& map, const Style& style);

/// A square in the upper left of the view, placed on a one where the matrix is sparse.
Region defaultLoupe(const Picture& picture, const QRectF& window);

/// An inset of true cells, joined to the square that it magnifies. That square is given in cells of P.
void drawLoupe(Scene& scene, const Panel& panel, const CellMap& map, Region region, const Style& style);

} // namespace qbqo
