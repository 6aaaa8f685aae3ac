#pragma once

#include "ui/views/view.h"

namespace qbqo {

/// The panels of the Matrices page, for one of its views.
std::vector<Panel> matrixPanels(const Snapshot& snapshot, View view, const Style& style);

/// Over those panels: the selected column, the marked weights, and the cells that differ from another matrix's.
void drawMatrixHighlights(Scene& scene, const Snapshot& snapshot, const Place& place, const Panel& panel,
                          const CellMap& map, const Style& style);

} // namespace qbqo
