#pragma once

#include "scene.h"

namespace qbqo {

double colourBarHeight(const Style& style);

/// Centred at the top of the area.
void drawColourBar(Scene& scene, const ColourBar& bar, const QRectF& area, const Style& style);

/// With two significant digits.
QString percentText(double share);

} // namespace qbqo
