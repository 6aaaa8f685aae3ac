#include "kinds.h"
#include "ui/model/strings.h"
#include "ui/render/panels.h"

namespace qbqo {
namespace {

std::vector<Panel> shownMatrices(const Subject& subject) {
    return matrixPanels(subject.snapshot, subject.place().view, subject.style);
}

Drawn drawMatrices(Scene& scene, const Subject& subject) {
    const std::vector<Panel> panels = shownMatrices(subject);
    const PanelLayout layout = drawPanelGrid(scene, panels, static_cast<int>(panels.size()), subject);
    for (std::size_t i = 0; i < panels.size(); ++i)
        drawMatrixHighlights(scene, subject.snapshot, subject.place(), panels[i], layout.maps[i], subject.style);
    drawLoupes(scene, panels, layout, subject, !subject.style.concealed);
    return {layout.bottom};
}

ViewKind matrixView(View id, const QString& name, const QString& title, const QStringList& more = {"notation"}) {
    return {.id = id,
            .name = name,
            .title = title,
            .heeds = panelOptions() + QStringList{"column", "mark"} + more,
            .draw = drawMatrices,
            .barePanels = shownMatrices};
}

} // namespace

std::vector<Panel> matrixPanels(const Snapshot& snapshot, View view, const Style& style) {
    switch (view) {
    case View::Forward: return {forwardPanel(snapshot, style)};
    case View::Inverse: return {inversePanel(snapshot, style)};
    case View::Binary: return {binaryPanel(snapshot, style)};
    case View::Three:
        return {binaryPanel(snapshot, style), forwardPanel(snapshot, style), inversePanel(snapshot, style)};
    default: return {forwardPanel(snapshot, style), inversePanel(snapshot, style)};
    }
}

void drawMatrixHighlights(Scene& scene, const Snapshot& snapshot, const Place& place, const Panel& panel,
                          const CellMap& map, const Style& style) {
    if (style.concealed && panel.transposed) {
        veil(scene, map.rect, style);
        return;
    }
    if (place.marked)
        drawMarks(scene, snapshot.construction->weights, *place.marked, map, panel.transposed, style);
    if (place.column)
        highlight(scene, panel.transposed ? map.rowRect(*place.column) : map.columnRect(*place.column),
                  style.ink.selected, style);
}

ViewKind pairView() {
    return matrixView(View::Pair, "pair", tr("Matrix and inverse"));
}

ViewKind forwardView() {
    return matrixView(View::Forward, "forward", tr("Matrix"));
}

ViewKind inverseView() {
    return matrixView(View::Inverse, "inverse", tr("Inverse"));
}

ViewKind binaryView() {
    ViewKind kind = matrixView(View::Binary, "binary", tr("Binary P"), {});
    kind.usesPalette = false;
    return kind;
}

ViewKind threeView() {
    ViewKind kind = matrixView(View::Three, "three", tr("All three matrices"));
    kind.since = 2;
    return kind;
}

} // namespace qbqo
