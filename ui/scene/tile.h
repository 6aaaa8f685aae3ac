#pragma once

#include "scene.h"

namespace qbqo {

/// What a cell of a strip shows, or one that is on its way somewhere.
struct TileFace {
    Text text;
    QColor fill; ///< Invalid for an empty place.
    bool crossed = false;
};

/// Where such a cell lies.
struct Tile {
    QRectF rect;
    double textSize = 0; ///< 0 for one that is too small for text.

    /// About its middle.
    Tile scaled(double factor) const;
};

Tile between(const Tile& from, const Tile& to, double share);

void drawTile(Scene& scene, const TileFace& face, const Tile& tile, const Style& style);

} // namespace qbqo
