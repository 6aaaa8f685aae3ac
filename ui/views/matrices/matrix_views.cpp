#include "matrix_views.h"

#include "panels.h"
#include "ui/model/strings.h"
#include "ui/scene/cells.h"
#include "ui/views/shared_layouts.h"

#include <cassert>

namespace qbqo {
namespace {

std::vector<Panel> shownMatrices(const ViewRequest& request) {
    return matrixPanels(request.snapshot, request.place().view, request.style);
}

void drawDifferences(Scene& scene, const BitMatrix& differences, const Panel& panel, const CellMap& map,
                     const Style& style) {
    assert(differences.size() == panel.n);
    constexpr double leastCellEms = 0.15;
    const double side = map.cellSide();
    const QRect visible = map.window.toAlignedRect() & QRect(0, 0, panel.n, panel.n);
    if (side < leastCellEms * style.font.size)
        return;
    QList<QRectF> marks;
    const double size = style.snapped(std::max(0.3 * side, std::min(0.55 * side, 0.3 * style.font.size)));
    for (int y = visible.top(); y <= visible.bottom(); ++y) {
        for (int x = visible.left(); x <= visible.right(); ++x) {
            if (!drawnBit(differences, {y, x}, panel.transposed))
                continue;
            const QRectF cell = style.snapped(map.rectOf(Cell{y, x}));
            marks << (QRectF(cell.topLeft(), QSizeF(size, size)) & cell);
        }
    }
    const QColor colour = isAllGrey(style.palette) ? style.ink.selected : QColor(0x00d98b);
    scene.items.emplace_back(Boxes{marks, colour});
    if (!marks.isEmpty())
        scene.addToKey({Mark::Bars, plain(tr("corner of a cell where the patterns differ")), colour});
}

Drawn drawMatrices(Scene& scene, const ViewRequest& request) {
    const std::vector<Panel> panels = shownMatrices(request);
    const PanelLayout layout = drawPanelGrid(scene, panels, static_cast<int>(panels.size()), request);
    for (std::size_t i = 0; i < panels.size(); ++i)
        drawMatrixHighlights(scene, request.snapshot, request.place(), panels[i], layout.maps[i], request.style);
    drawLoupes(scene, panels, layout, request, !request.style.concealed);
    return {layout.bottom};
}

Caveats matrixCaveats(const ViewRequest& request) {
    const Snapshot& snapshot = request.snapshot;
    const View view = request.place().view;
    if (snapshot.verified || view == View::Binary)
        return {};
    if (view == View::Forward)
        return {{Caveat::Kind::NotOrthogonal,
                 {},
                 tr("Orthogonal is said of the pattern $P$, with 0 for $a$ and 1 for $b$.")}};
    if (!snapshot.isPlainBinary())
        return {{Caveat::Kind::Inverse,
                 {},
                 tr("$P_{c,d}^{T}$ is the inverse of $P_{a,b}$ only if the binary pattern $P$ is orthogonal.")}};
    if (snapshot.binaryInverse)
        return {{Caveat::Kind::Inverse, tr("inverted over GF(2)")}};
    return {{Caveat::Kind::Inverse, tr("singular"),
             tr("A singular matrix has no inverse, so $P$ itself stands in its place.")}};
}

ViewKind matrixCanvas(View id, const QString& name, const QString& title, int panels, const QString& symbol = {},
                      const QStringList& more = {"notation"}) {
    const double heightUnits = panels > 1 ? 1.15 : 1;
    return asPanelRow({.id = id,
                       .name = name,
                       .title = title,
                       .usedOptions = panelOptions() + QStringList{"column", "mark"} + more,
                       .draw = drawMatrices,
                       .barePanels = shownMatrices,
                       .units = {1.0 * panels, heightUnits},
                       .symbol = symbol,
                       .caveats = matrixCaveats},
                      panels, shownMatrices);
}

} // namespace

std::vector<Panel> matrixPanels(const Snapshot& snapshot, View view, const Style& style) {
    if (snapshot.isPlainBinary() && view != View::Forward && view != View::Binary) {
        std::vector<Panel> panels = plainPanels(snapshot, style);
        if (view == View::Inverse)
            return {panels.back()};
        return panels;
    }
    Panel inverse = inversePanel(snapshot, style);
    if (style.concealed) // A key would say that the hidden matrix has two values.
        inverse.keys = {};
    switch (view) {
    case View::Forward: return {forwardPanel(snapshot, style)};
    case View::Inverse: return {inverse};
    case View::Binary: return {binaryPanel(snapshot, style)};
    case View::Three: return {binaryPanel(snapshot, style), forwardPanel(snapshot, style), inverse};
    default: return {forwardPanel(snapshot, style), inverse};
    }
}

void drawMatrixHighlights(Scene& scene, const Snapshot& snapshot, const Place& place, const Panel& panel,
                          const CellMap& map, const Style& style) {
    if (style.concealed && panel.transposed) {
        veil(scene, map.rect, style);
        return;
    }
    if (panel.picture != snapshot.construction->picture) // A true inverse, which shares no cell with P.
        return;
    const bool isSingular = snapshot.isPlainBinary() && !snapshot.binaryInverse;
    if (isSingular && place.view != View::Forward && place.view != View::Binary) {
        tintLines(scene, snapshot.construction->inversion->nullRows, false, map, style);
        scene.addToKey({Mark::Bars, plain(tr("rows that add up to zero")), style.ink.selected});
    }
    if (place.marked)
        drawMarks(scene, snapshot.construction->weights, *place.marked, map, panel.transposed, style);
    if (snapshot.differences)
        drawDifferences(scene, *snapshot.differences, panel, map, style);
    if (!place.column)
        return;
    const QRectF line = panel.transposed ? map.rowRect(*place.column) : map.columnRect(*place.column);
    highlight(scene, line, style.ink.selected, style);
    const bool isAlone = place.view == View::Forward || place.view == View::Binary || snapshot.isPlainBinary();
    const QString name = isAlone ? tr("column %1") : tr("column %1 of $P$, and so row %1 of its transpose");
    scene.addToKey({Mark::Frame, math(name.arg(*place.column)), style.ink.selected});
}

ViewKind pairView() {
    return matrixCanvas(View::Pair, "pair", tr("Matrix and inverse"), 2);
}

ViewKind forwardView() {
    return matrixCanvas(View::Forward, "forward", tr("Matrix"), 1, "$P_{a,b}$");
}

ViewKind inverseView() {
    return matrixCanvas(View::Inverse, "inverse", tr("Inverse"), 1, "$P_{a,b}^{−1}$");
}

ViewKind binaryView() {
    ViewKind kind = matrixCanvas(View::Binary, "binary", tr("Binary P"), 1, "$P$", {});
    kind.usesPalette = false;
    kind.areAlike = haveOnePattern;
    return kind;
}

ViewKind threeView() {
    ViewKind kind = matrixCanvas(View::Three, "three", tr("All three matrices"), 3);
    kind.since = 2;
    return kind;
}

} // namespace qbqo
