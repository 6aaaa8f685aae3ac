#pragma once

// Binary vectors, drawn whole as strips of positions.

#include "ui/model/snapshot.h"
#include "ui/scene/scene.h"

namespace qbqo {

/// The strip of all n positions above a trail.
struct PositionRuler {
    QRectF rect;
    int n = 0;

    /// Where positions are narrower than `reach`, a point that near to one of `ones` means that one.
    std::optional<int> positionAt(QPointF point, const Ones& ones, double reach) const;

    /// At least `least` wide.
    QRectF rectOf(int position, double least) const;
};

/// The whole vector as a strip. Where positions are too fine to draw, the share of ones gives a column's height.
void drawWholeVector(Scene& scene, const Ones& ones, const PositionRuler& ruler, const Style& style);

constexpr int layersLeftOut = -1;

/// All the layers, or the first and last few with `layersLeftOut` between them. It shows at least three.
std::vector<int> shownLayers(int count, int most);

/// x for the first layer, and x·P for the last.
Text nameOfEndLayer(int layer);

/// The snapshot's spread, with a strip and a weight for each round. Returns the strip of x.
PositionRuler drawTrailAsStrips(Scene& scene, const Snapshot& snapshot, const QRectF& area, const Style& style);

} // namespace qbqo
