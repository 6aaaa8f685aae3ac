#pragma once

#include "scene.h"

#include <QImage>

namespace qbqo {

/// Vector formats draw cells as shapes up to this size, and as a lossless image beyond.
constexpr int maxVectorSize = 512;

/// Its cost follows the pixels, not the cells. Where cells are smaller than pixels, it shades by density.
QImage rasterize(const Cells& cells, QSize pixels);

/// For a matrix past maxVectorSize: whole pixels to a cell where this resolution can show the cells, and densities
/// otherwise.
QImage printImage(const Cells& cells, int dpi);

/// The ones as rectangles of cells, merged along rows and then down, in reading order.
QList<QRect> mergedOnes(const Cells& cells);

} // namespace qbqo
