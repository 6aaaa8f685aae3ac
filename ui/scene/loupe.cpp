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

// Light on dark, so that it shows on any palette.
void drawJoin(Scene& scene, QPointF from, QPointF to, const Style& style) {
    scene.line(from, to, Qt::black, 3.5 * style.hairline());
    scene.line(from, to, Qt::white, 1.5 * style.hairline());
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
    const QRect view = window.toAlignedRect() & QRect(0, 0, picture.size(), picture.size());
    const int size = std::min(defaultLoupeSize, view.width());
    const Cell start{view.top() + view.height() / 5, view.left() + view.width() / 5};
    Cell centre = start;
    const int rowsToSearch = picture.bits() != nullptr ? view.height() / 5 : 0;
    for (int i = 0; i < rowsToSearch * (view.width() / 5); ++i) {
        const Cell cell{start.row + i / (view.width() / 5), start.column + i % (view.width() / 5)};
        if (picture.bits()->at(cell.row, cell.column)) {
            centre = cell;
            break;
        }
    }
    const Region inView = Region::around({centre.row - view.top(), centre.column - view.left()}, size, view.width());
    return {view.top() + inView.row, view.left() + inView.column, size};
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
    const Text oneLine = plain(tr("from row %1, column %2").arg(region.row).arg(region.column));
    std::vector corner{oneLine};
    if (widthOf(oneLine, font) > side)
        corner = {plain(tr("row %1,").arg(region.row)), plain(tr("col. %1").arg(region.column))};
    const bool labelled = style.parts.indices && widthOf(corner.front(), font) <= side;
    const double line = 1.2 * font.size;
    const double band = labelled ? style.snapped(line * static_cast<double>(corner.size()) + 0.1 * font.size) : 0;
    const double margin = insetMarginShare * map.rect.width();
    const bool goesRight = square.center().x() < map.rect.center().x();
    const bool goesDown = square.center().y() < map.rect.center().y();
    const QRectF inset(style.snapped(goesRight ? map.rect.right() - margin - side : map.rect.left() + margin),
                       style.snapped(goesDown ? map.rect.bottom() - margin - side - band : map.rect.top() + margin),
                       side, side + band);

    const bool falling = goesRight == goesDown;
    drawJoin(scene, falling ? square.topRight() : square.topLeft(), falling ? inset.topRight() : inset.topLeft(),
             style);
    drawJoin(scene, falling ? square.bottomLeft() : square.bottomRight(),
             falling ? inset.bottomLeft() : inset.bottomRight(), style);
    drawFrame(scene, square, style);
    scene.fill(inset.adjusted(0, side, 0, 0), style.ink.paper);
    Style inside = style;
    inside.parts.indices = false;
    drawCells(scene, panel, {{inset.topLeft(), QSizeF(side, side)}, region.window()}, inside);
    drawFrame(scene, inset, style);
    for (int index = 0; index < std::ssize(corner) && labelled; ++index)
        scene.write(corner[index], {inset.center().x(), inset.bottom() - band + (index + 0.55) * line}, font,
                    style.ink.text, Align::Centre);
}

} // namespace qbqo
