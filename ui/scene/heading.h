#pragma once

#include "scene.h"

namespace qbqo {

constexpr double headingEms = 2.1;

/// Draws the heading at the top of the area, and takes its room from it.
void drawHeading(Scene& scene, const Text& heading, QRectF& area, const Style& style);

} // namespace qbqo
