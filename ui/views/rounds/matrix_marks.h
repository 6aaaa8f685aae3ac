#pragma once

// What the stages draw on top of a matrix.

#include "staging.h"

namespace qbqo {

/// Ones of a column in a colour, which shows as far as `strength` says.
void paintOnes(Scene& scene, const CellMap& map, int column, const std::vector<int>& rows, const QColor& colour,
               const Style& style, double strength = 1);

/// Blanks the cells that have not been made yet. The region counts in cells.
void coverCells(Scene& scene, const Panel& panel, const CellMap& map, const QRegion& cells, const Style& style);

/// The marks of M: the selected column and its ones, or else the colours of the blocks.
void markIncidence(Scene& scene, const CellMap& map, const Staging& staging, double strength);

void addSelectedColumnKey(Scene& scene, const Staging& staging);
void addSelectionKeys(Scene& scene, const Staging& staging);

/// A cell as a tile that can travel.
Tile tileOfCell(const CellMap& map, Cell cell, const Style& style);

/// A tile around a point, large enough for any index of the matrix to be read.
Tile legibleTileAt(QPointF centre, const CellMap& map, const Style& style);

} // namespace qbqo
