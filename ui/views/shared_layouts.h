#pragma once

// The layouts that several views share.

#include "view.h"

namespace qbqo {

/// What every view of whole panels uses.
QStringList panelOptions();

/// The least room in which a row of so many matrices, with no words around them, is more than stamps.
QSizeF leastEmsOfMatrices(int count);

/// Sets the least sizes and the captions of a view that is a row of so many panels.
ViewKind asPanelRow(ViewKind kind, int count, const std::function<std::vector<Panel>(const ViewRequest&)>& panels);

/// The same for a view of so many charts, which it must already have.
ViewKind asChartRow(ViewKind kind, int count);

/// Panels in so many columns, in the look's region.
PanelLayout drawPanelGrid(Scene& scene, const std::vector<Panel>& panels, int columns, const ViewRequest& request);

/// The look's own loupe on each panel. With `byDefault`, a chosen one where there is none and cells are too small.
void drawLoupes(Scene& scene, const std::vector<Panel>& panels, const PanelLayout& layout, const ViewRequest& request,
                bool byDefault);

/// With the author's labels, scales and ranges. Side by side as far as there is room. Returns their bottom.
double drawChartRow(Scene& scene, const std::vector<Chart>& charts, const ViewRequest& request);

} // namespace qbqo
