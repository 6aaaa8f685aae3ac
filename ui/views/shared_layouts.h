#pragma once

// The rows of the table of views, and the layouts that several of them share.

#include "view.h"

namespace qbqo {

ViewKind pairView();
ViewKind forwardView();
ViewKind inverseView();
ViewKind binaryView();
ViewKind threeView();
ViewKind roundView();
ViewKind roundsView();
ViewKind slidesView();
ViewKind stepView();
ViewKind entryView();
ViewKind errorsView();
ViewKind sizesView();
ViewKind weightsView();
ViewKind rowWeightsView();
ViewKind columnWeightsView();
ViewKind convergenceView();
ViewKind neededView();
ViewKind fieldView();
ViewKind diffusionView();
ViewKind trailView();
ViewKind meanWeightView();
ViewKind distanceView();
ViewKind sweepView();

/// The panels of the Matrices page, for one of its views.
std::vector<Panel> matrixPanels(const Snapshot& snapshot, View view, const Style& style);

/// Over those panels: the selected column, the marked weights, and the cells that differ from another matrix's.
void drawMatrixHighlights(Scene& scene, const Snapshot& snapshot, const Place& place, const Panel& panel,
                          const CellMap& map, const Style& style);

/// What every view of whole panels heeds.
QStringList panelOptions();

/// The least room in which a row of so many matrices, with no words around them, is more than stamps.
QSizeF leastEmsOfMatrices(int count);

/// Sets the least sizes and the captions of a view that is a row of so many panels.
ViewKind asPanelRow(ViewKind kind, int count, const std::function<std::vector<Panel>(const Subject&)>& panels);

/// The same for a view of so many charts, which it must already have.
ViewKind asChartRow(ViewKind kind, int count);

/// Panels in so many columns, in the look's region.
PanelLayout drawPanelGrid(Scene& scene, const std::vector<Panel>& panels, int columns, const Subject& subject);

/// The look's own loupe on each panel. With `byDefault`, a chosen one where there is none and cells are too small.
void drawLoupes(Scene& scene, const std::vector<Panel>& panels, const PanelLayout& layout, const Subject& subject,
                bool byDefault);

/// With the author's labels, scales and ranges. Side by side as far as there is room. Returns their bottom.
double drawChartRow(Scene& scene, const std::vector<Chart>& charts, const Subject& subject);

} // namespace qbqo
