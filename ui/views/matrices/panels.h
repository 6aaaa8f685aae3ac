#pragma once

#include "ui/model/markup.h"
#include "ui/model/snapshot.h"
#include "ui/scene/panel_layout.h"

namespace qbqo {

Panel bitsPanel(const QString& title, std::shared_ptr<const Picture> picture, const Style& style);
Panel binaryPanel(const Snapshot& snapshot, const Style& style);
Panel forwardPanel(const Snapshot& snapshot, const Style& style);

/// Pᵀ with c and d. Its title calls it the inverse only when that was verified.
Panel inversePanel(const Snapshot& snapshot, const Style& style);

/// For a plain binary matrix: P with its rank, and its inverse over GF(2) where it has one.
std::vector<Panel> plainPanels(const Snapshot& snapshot, const Style& style);

/// The product before a round, its incidence matrix, and the product after it. Needs the history.
std::vector<Panel> roundPanels(const Snapshot& snapshot, int round, const Style& style);

/// The product after a round. Needs the history.
Panel productPanel(const QString& title, const Snapshot& snapshot, int round, const Style& style);

/// P·Pᵀ: first the panel, with its wrong entries, and then, once it is placed, its diagonal and marks.
Panel gramPanel(const Snapshot& snapshot, const Style& style);
void drawGramMarks(Scene& scene, const Snapshot& snapshot, const CellMap& map, const Style& style);

/// Rings the flipped cells of P.
void drawFlips(Scene& scene, const Snapshot& snapshot, const CellMap& map, const Style& style);

/// Why P·Pᵀ is the identity, or how it fails to be.
Text gramVerdict(const Snapshot& snapshot);

/// The rows or columns whose weights lie in the range.
std::vector<int> linesWeighing(const Weights& weights, const WeightRange& range);

/// Tints rows or columns, and ticks them outside the frame.
void tintLines(Scene& scene, const std::vector<int>& lines, bool upright, const CellMap& map, const Style& style);

/// The same for those whose weights lie in the range, with a key.
void drawMarks(Scene& scene, const Weights& weights, const WeightRange& range, const CellMap& map, bool transposed,
               const Style& style);

} // namespace qbqo
