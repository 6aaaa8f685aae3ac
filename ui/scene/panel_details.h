#pragma once

#include "panel_layout.h"

namespace qbqo {

Font indexFont(const Style& style);

/// The cells that a map shows of a panel with a picture.
Cells cellsOf(const Panel& panel, const CellMap& map, const Style& style);

/// A panel's cells, with as much of the grid, indices and values as their size allows.
void drawCells(Scene& scene, const Panel& panel, const CellMap& map, const Style& style);

} // namespace qbqo
