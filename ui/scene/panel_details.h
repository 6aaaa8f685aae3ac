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

/// What a panel's zeros and ones say at this size. The texts are empty where there is no room for them.
struct CellValues {
    std::array<Text, 2> texts;
    Font font;
    std::array<QColor, 2> inks;
};

CellValues cellValuesOf(const Panel& panel, double cellSide, const Style& style);

/// Invalid where the cells are too small for a grid.
QColor gridColourOf(const Panel& panel, double cellSide, const Style& style);
void drawGrid(Scene& scene, const Panel& panel, const CellMap& map, const Style& style);

/// The text of the zeros and that of the ones, each at its own share of the full size.
void drawValues(Scene& scene, const Panel& panel, const Cells& cells, const CellMap& map, const Style& style,
                std::array<double, 2> scales = {1, 1});

/// A panel's cells, with as much of the grid, indices and values as their size allows.
void drawCells(Scene& scene, const Panel& panel, const CellMap& map, const Style& style,
               std::array<double, 2> valueScales = {1, 1});

} // namespace qbqo
