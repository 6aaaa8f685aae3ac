#pragma once

#include "ui/model/look.h"
#include "ui/model/snapshot.h"
#include "ui/scene/scene.h"

namespace qbqo {

constexpr std::uint64_t maxTableFieldSize = 64;
constexpr std::uint64_t maxRingFieldSize = 256;

/// A place in the tables or on the ring where a click chooses values, given as integers.
struct ElementTarget {
    QRectF rect;
    std::optional<int> a, b;
    bool isEither = false; ///< It names one element, in `a`, which may become a or b.
};

struct DrawnField {
    double bottom = 0;
    std::vector<ElementTarget> targets;
};

/// The place's topic. In an area with no height, it takes as much as it needs.
DrawnField drawField(Scene& scene, const Snapshot& snapshot, const Place& place, QRectF area, const Style& style);

// The three topics, in the same way.
double drawFieldArithmetic(Scene& scene, const Snapshot& snapshot, Operands operands, const QRectF& area,
                           const Style& style);
double drawInverseWorking(Scene& scene, const Snapshot& snapshot, const QRectF& area, const Style& style);
DrawnField drawFieldTables(Scene& scene, const Snapshot& snapshot, const QRectF& area, const Style& style);

/// The style with the largest type, within reason, that `fits`. An area with no height keeps the style as it is.
Style fittedStyle(const Style& style, const QRectF& area, const std::function<bool(const Style&)>& fits);

} // namespace qbqo
