#pragma once

#include "core/construction/recipe.h"
#include "ui/scene/scene.h"

namespace qbqo {

/// Which pairs (k, rot) are Latin, and which orthogonal, for one size.
class RotationMap {
public:
    /// Past the size where every pair fits, it keeps the rotations that divide n, and the k where something changes.
    RotationMap(int n, Prime p);

    void draw(Scene& scene, QRectF area, const Style& style, std::optional<Rotation> current,
              std::optional<Rotation> cursor);

    /// Which pairs work, for maps of sizes up to this one.
    Text rule(int largestSize) const;

    /// The pair of a matrix's rounds, if it has any.
    static std::optional<Rotation> pairOf(const Blueprint& blueprint);

    /// For a point of the last drawing.
    std::optional<Rotation> pairAt(QPointF point) const;
    QRectF rectOf(Rotation pair) const;

    /// The pair so many rows and columns away.
    Rotation moved(Rotation pair, int rows, int columns) const;
    QString describe(Rotation pair) const;

private:
    Text summary() const;
    void drawAxes(Scene& scene, const Style& style) const;
    std::pair<int, int> placeOf(Rotation pair) const;

    int n_;
    Prime p_;
    std::vector<int> ks_;
    std::vector<int> rots_;
    QRectF rect_;
};

} // namespace qbqo
