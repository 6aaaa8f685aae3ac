#include "loupe.h"

#include "panel_details.h"
#include "ui/model/strings.h"

//   ┌──────────────┐
//   │ □╲___        │   The inset takes the corner farthest from its square,
//   │  ╲   ┌─────┐ │   and two lines join their outer corners.
//   │   ╲  │cells│ │
//   │    ╲ ├─────┤ │
//   │      └(r,c)┘ │
//   └──────────────┘

namespace qbqo {
namespace {

constexpr double insetShare = 0.4;
constexpr double insetMarginShare = 0.03;
constexpr double leastSquareEms = 0.35;
constexpr double cornerLineEms = 1.2; // In ems of the indices' font.

// Light on dark, so that it shows on any palette.
void drawJoin(Scene& scene, QPointF from, QPointF to, const Style& style) {
    scene.line(from, to, Qt::black, 3.5 * style.hairline());
    scene.line(from, to, Qt::white, 1.5 * style.hairline());
}

void drawJoins(Scene& scene, const QRectF& square, const QRectF& inset, bool isOnFallingDiagonal, const Style& style) {
    if (isOnFallingDiagonal) {
        drawJoin(scene, square.topRight(), inset.topRight(), style);
        drawJoin(scene, square.bottomLeft(), inset.bottomLeft(), style);
    } else {
        drawJoin(scene, square.topLeft(), inset.topLeft(), style);
        drawJoin(scene, square.bottomRight(), inset.bottomRight(), style);
    }
}

/// Where the region starts, on as few lines as fit the width. There are none where even two do not.
std::vector<Text> cornerLines(const Region& region, double width, const Style& style) {
    if (!style.parts.indices)
        return {};
    const Text oneLine = plain(tr("from row %1, column %2").arg(region.row).arg(region.column));
    if (widthOf(oneLine, indexFont(style)) <= width)
        return {oneLine};
    const Text row = plain(tr("row %1,").arg(region.row));
    if (widthOf(row, indexFont(style)) <= width)
        return {row, plain(tr("col. %1").arg(region.column))};
    return {};
}

/// The first one in reading order, or else the first cell.
Cell firstOneIn(const Picture& picture, Cell corner, QSize size) {
    if (picture.bits() == nullptr)
        return corner;
    for (int row = corner.row; row < corner.row + size.height(); ++row) {
        for (int column = corner.column; column < corner.column + size.width(); ++column) {
            if (picture.bits()->at(row, column))
                return {row, column};
        }
    }
    return corner;
}

void drawFrame(Scene& scene, const QRectF& rect, const Style& style) {
    scene.outline(rect, Qt::black, 3 * style.hairline());
    scene.outline(rect, Qt::white, 2 * style.hairline());
}

} // namespace

bool needsLoupe(const CellMap& map, const Style& style) {
    constexpr double leastCellEms = 0.04;
    return map.cellSide() < std::max(leastCellEms * style.font.size, 1.5 * style.pixel);
}

Region defaultLoupe(const Picture& picture, const QRectF& window) {
    const QRect visible = window.toAlignedRect() & QRect(0, 0, picture.size(), picture.size());
    const int size = std::min(defaultLoupeSize, visible.width());
    const QSize fifth(visible.width() / 5, visible.height() / 5);
    const Cell centre = firstOneIn(picture, {visible.top() + fifth.height(), visible.left() + fifth.width()}, fifth);
    const Region local =
        Region::around({centre.row - visible.top(), centre.column - visible.left()}, size, visible.width());
    return {visible.top() + local.row, visible.left() + local.column, size};
}

void drawLoupe(Scene& scene, const Panel& panel, const CellMap& map, Region region, const Style& style) {
    if (panel.transposed)
        region = region.mirrored();
    QRectF square = map.rectOf(region.window());
    if (square.isEmpty() || !region.fits(panel.n))
        return;
    const double grow = std::max(0.0, leastSquareEms * style.font.size - square.width()) / 2;
    square = style.snapped(square.adjusted(-grow, -grow, grow, grow));

    const Font font = indexFont(style);
    const double side = evenSide(insetShare * map.rect.width(), region.size, style);
    const std::vector<Text> lines = cornerLines(region, side, style);
    const double line = cornerLineEms * font.size;
    double band = 0; // Under the cells, for those lines.
    if (!lines.empty())
        band = style.snapped(line * static_cast<double>(lines.size()) + 0.1 * font.size);
    const double margin = insetMarginShare * map.rect.width();
    const bool goesRight = square.center().x() < map.rect.center().x();
    const bool goesDown = square.center().y() < map.rect.center().y();
    const double left = goesRight ? map.rect.right() - margin - side : map.rect.left() + margin;
    const double top = goesDown ? map.rect.bottom() - margin - side - band : map.rect.top() + margin;
    const QRectF inset(style.snapped(left), style.snapped(top), side, side + band);

    drawJoins(scene, square, inset, goesRight == goesDown, style);
    drawFrame(scene, square, style);
    scene.fill(inset.adjusted(0, side, 0, 0), style.ink.paper);
    Style inside = style;
    inside.parts.indices = false;
    drawCells(scene, panel, {{inset.topLeft(), QSizeF(side, side)}, region.window()}, inside);
    drawFrame(scene, inset, style);
    for (int index = 0; index < std::ssize(lines); ++index)
        scene.write(lines[index], {inset.center().x(), inset.bottom() - band + (index + 0.55) * line}, font,
                    style.ink.text, Align::Centre);
}

} // namespace qbqo
