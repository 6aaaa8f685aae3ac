#pragma once

#include "scene.h"

#include <QImage>

namespace qbqo {

/// Vector formats draw cells as shapes up to this many across, and as a lossless image beyond.
constexpr int maxVectorSize = 512;
constexpr int maxVectorExcerpt = 2048;

/// The bit that is drawn at this cell.
inline bool drawnBit(const BitMatrix& bits, Cell at, bool transposed) {
    return transposed ? bits.at(at.column, at.row) : bits.at(at.row, at.column);
}

bool drawsAsShapes(const Cells& cells);

/// Whether so many cells across this length come out as densities, and not one by one.
bool showsDensity(double cellsAcross, bool isExcerpt, double length, const Style& style);

/// Where a density lies on its scale, from 0 to 1. The logarithmic one is the same for every n.
double shadeOfDensity(double density, bool logarithmic);
constexpr double leastLogDensity = 1e-5;

/// A mix of the two colours, or one of the logarithmic scale's own, which cannot be taken for such a mix.
QColor colourOfShade(double shade, const QColor& zero, const QColor& one, bool logarithmic);

/// Its cost follows the pixels, not the cells. Where cells are smaller than pixels, it shades by density.
QImage rasterize(const Cells& cells, QSize pixels);

/// For cells that are not drawn as shapes: whole pixels to a cell where this resolution can show the cells, and
/// densities otherwise.
QImage printImage(const Cells& cells, int dpi);

/// The ones as rectangles of cells, counted from the window's corner, merged along rows and then down.
QList<QRect> mergedOnes(const Cells& cells);

/// The same cells with no hold on a large picture: as the image that this style would draw, or as a copy of their own.
Cells detached(Cells cells, const Style& style);

} // namespace qbqo
