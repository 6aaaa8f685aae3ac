#include "matrix_marks.h"

#include "rectangle_strip.h"
#include "ui/model/strings.h"
#include "ui/scene/panel_details.h"

namespace qbqo {
namespace {

void paintBlocks(Scene& scene, const CellMap& map, const Staging& staging) {
    constexpr int mostPaintedSize = 256;
    const Shape& shape = staging.shape();
    const Style& style = staging.style;
    if (shape.n > mostPaintedSize)
        return;
    const QColor uncoloured = blend(style.ink.rule, style.ink.paper, 0.25);
    for (int column = 0; column < shape.span; ++column) {
        const QColor colour = blockColour(shape, column, staging.moment().column, style.ink).value_or(uncoloured);
        paintOnes(scene, map, column, staging.rectangle().members(column), colour, style);
    }
}

void hideFromReaders(Description& description, const CellMap& map, const QRegion& cells) {
    for (DescribedTable& table : description.tables) {
        if (table.rect != map.rect)
            continue;
        table.cell = [shown = table.cell, cells](Cell cell) {
            return cells.contains(QPoint(cell.column, cell.row)) ? plain(tr("hidden")) : shown(cell);
        };
    }
}

} // namespace

void paintOnes(Scene& scene, const CellMap& map, int column, const std::vector<int>& rows, const QColor& colour,
               const Style& style, double strength) {
    constexpr std::size_t mostEnlarged = 32; // So few ones are drawn large enough to see, however small the cells.
    double side = map.cellSide();
    if (rows.size() <= mostEnlarged)
        side = std::max(side, 3 * style.hairline());
    if (side < std::max(style.pixel, style.dot) || strength <= 0)
        return;
    const Font font{style.font.family, valueSizeFor(map.cellSide(), style)};
    Boxes boxes{{}, blend(style.ink.one, colour, strength)};
    Label ones{plain(1), {}, font, inkOn(boxes.colour), Align::Centre};
    for (const int row : rows) {
        const QPointF centre = map.rectOf(Cell{row, column}).center();
        ones.anchors << centre;
        boxes.rects << QRectF(centre - QPointF(side, side) / 2, QSizeF(side, side));
    }
    scene.items.emplace_back(boxes);
    if (font.size >= leastValueSize(style) && style.parts.values)
        scene.items.emplace_back(ones);
}

void coverCells(Scene& scene, const Panel& panel, const CellMap& map, const QRegion& cells, const Style& style) {
    if (cells.isEmpty())
        return;
    Boxes covers{{}, style.ink.wash};
    for (const QRect& rect : cells)
        covers.rects << style.snapped(map.rectOf(QRectF(rect)));
    scene.items.emplace_back(covers);
    hideFromReaders(scene.description, map, cells);
    drawGrid(scene, panel, map, style);
}

void markIncidence(Scene& scene, const CellMap& map, const Staging& staging, double strength) {
    const Style& style = staging.style;
    const int column = staging.moment().column;
    if (!staging.state.showsBlocks)
        paintOnes(scene, map, column, staging.rectangle().members(column), style.ink.source, style, strength);
    else if (!style.concealed)
        paintBlocks(scene, map, staging);
}

void addSelectedColumnKey(Scene& scene, const Staging& staging) {
    scene.addToKey({Mark::Frame, plain(tr("selected column")), staging.style.ink.selected});
}

void addSelectionKeys(Scene& scene, const Staging& staging) {
    addSelectedColumnKey(scene, staging);
    scene.addToKey({Mark::Bars, plain(tr("what it is made from")), staging.style.ink.source});
}

Tile tileOfCell(const CellMap& map, Cell cell, const Style& style) {
    const double textSize = valueSizeFor(map.cellSide(), style);
    return {map.rectOf(cell), textSize >= leastValueSize(style) && style.parts.values ? textSize : 0};
}

Tile legibleTileAt(QPointF centre, const CellMap& map, const Style& style) {
    const Font font{style.font.family, std::max(style.font.size, valueSizeFor(map.cellSide(), style))};
    const double widest = widthOf(plain(qRound(map.window.width()) - 1), font);
    const QSizeF size(std::max(map.cellSide(), widest + 0.6 * font.size), std::max(map.cellSide(), 1.5 * font.size));
    return {{centre - QPointF(size.width(), size.height()) / 2, size}, font.size};
}

} // namespace qbqo
