#pragma once

#include "scene.h"

#include <QImage>

class QPainter;

namespace qbqo {

/// `vectorDpi` is set for a vector device, and is the resolution of any matrix too large for shapes.
void paintScene(QPainter& painter, const Scene& scene, std::optional<int> vectorDpi = {},
                const Progress& progress = {});

/// The scene on a ground of one colour, scaled to the width.
QImage imageOf(const Scene& scene, int pixelWidth, const QColor& ground);

} // namespace qbqo
