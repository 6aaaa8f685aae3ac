#pragma once

// What is drawn within one panel's square and along its edges. Where the squares go is in panel_layout.h.

#include "panel_layout.h"

namespace qbqo {

Font indexFont(const Style& style);

/// The size of a digit in a cell of this side. Below the least size, cells show no values.
double valueSizeFor(double cellSide, const Style& style);
double leastValueSize(const Style& style);

/// The cells that a map shows of a panel with a picture.
Cells cellsOf(const Panel& panel, const CellMap& map, const Style& style);

/// A panel's cells, with as much of the grid, indices and values as their size allows.
void drawCells(Scene& scene, const Panel& panel, const CellMap& map, const Style& style);

} // namespace qbqo
