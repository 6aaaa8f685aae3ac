#include "panel_details.h"

#include "cells.h"

#include <cmath>

namespace qbqo {
namespace {

struct Visible {
    int first = 0;
    int end = 0;
};

Visible visibleBetween(double from, double to, int n) {
    return {std::max(0, static_cast<int>(std::floor(from))), std::min(n, static_cast<int>(std::ceil(to)))};
}

QPointF pointOf(const CellMap& map, double column, double row) {
    return map.rect.topLeft() + (QPointF(column, row) - map.window.topLeft()) * map.cellSide();
}

void drawGrid(Scene& scene, const Panel& panel, const CellMap& map, const Style& style) {
    const double hair = style.hairline();
    if (map.cellSide() < 9 * hair)
        return;
    const bool lostOnPaper = std::ranges::any_of(panel.colours, [&](const QColor& colour) {
        return std::abs(colour.lightness() - style.ink.paper.lightness()) < 35;
    });
    Boxes lines{{}, lostOnPaper ? style.ink.rule : style.ink.paper};
    const Visible columns = visibleBetween(map.window.left(), map.window.right(), panel.n);
    const Visible rows = visibleBetween(map.window.top(), map.window.bottom(), panel.n);
    const auto start = [&](double middle) { return style.snapped(middle) - style.snapped(hair / 2 - 1e-6); };
    for (int column = columns.first + 1; column < columns.end; ++column)
        lines.rects << QRectF(start(pointOf(map, column, 0).x()), map.rect.top(), hair, map.rect.height());
    for (int row = rows.first + 1; row < rows.end; ++row)
        lines.rects << QRectF(map.rect.left(), start(pointOf(map, 0, row).y()), map.rect.width(), hair);
    scene.items.emplace_back(lines);
}

void drawIndices(Scene& scene, int n, const CellMap& map, const Style& style) {
    const Font font = indexFont(style);
    const double widest = widthOf(plain(n - 1), font);
    const double wanted = map.cellSide() >= widest + 0.3 * font.size ? 0 : widest + font.size;
    int step = 1;
    while (step * map.cellSide() < std::max(wanted, 1.05 * font.size))
        step *= 2;
    const Visible columns = visibleBetween(map.window.left(), map.window.right(), n);
    for (int column = columns.first / step * step; column < columns.end; column += step) {
        const double x = pointOf(map, column + 0.5, 0).x();
        if (x >= map.rect.left() && x + widthOf(plain(column), font) / 2 <= map.rect.right())
            scene.write(plain(column), {x, map.rect.top() - 0.75 * font.size}, font, style.ink.faint, Align::Centre);
    }
    const Visible rows = visibleBetween(map.window.top(), map.window.bottom(), n);
    for (int row = rows.first / step * step; row < rows.end; row += step) {
        const double y = pointOf(map, 0, row + 0.5).y();
        if (y >= map.rect.top() && y + 0.4 * font.size <= map.rect.bottom())
            scene.write(plain(row), {map.rect.left() - 0.45 * font.size, y}, font, style.ink.faint, Align::Right);
    }
}

void drawValues(Scene& scene, const Panel& panel, const Cells& cells, const CellMap& map, const Style& style) {
    const double side = map.cellSide();
    const double legible = std::max(0.68 * style.font.size, style.leastText);
    const auto sizeFor = [&](const std::array<Text, 2>& texts) {
        const Font unit{style.font.family, 1};
        return std::min({0.56 * side, 0.74 * side / std::max({0.1, widthOf(texts[0], unit), widthOf(texts[1], unit)}),
                         2 * style.font.size});
    };
    const std::array<Text, 2>& texts = sizeFor(panel.values) >= legible ? panel.values : panel.letters;
    const Font font{style.font.family, sizeFor(texts)};
    if (font.size < legible || texts[1].isEmpty() || cells.picture->bits() == nullptr)
        return;
    std::array<QList<QPointF>, 2> anchors;
    const Visible columns = visibleBetween(map.window.left() + 0.9, map.window.right() - 0.9, panel.n);
    const Visible rows = visibleBetween(map.window.top() + 0.9, map.window.bottom() - 0.9, panel.n);
    const BitMatrix& bits = *cells.picture->bits();
    const QPoint cut = (map.window.topLeft() - cells.window.topLeft()).toPoint();
    for (int y = rows.first; y < rows.end; ++y) {
        for (int x = columns.first; x < columns.end; ++x) {
            const QPoint at = QPoint(x, y) - cut;
            const bool one = panel.transposed ? bits.at(at.x(), at.y()) : bits.at(at.y(), at.x());
            anchors[one ? 1 : 0] << pointOf(map, x + 0.5, y + 0.5);
        }
    }
    for (int value = 0; value < 2; ++value) {
        const bool quiet =
            value == 0 && panel.colours[0] == style.ink.zero; // Zeros step back so that the ones stand out.
        const QColor colour = quiet ? blend(style.ink.zero, style.ink.faint, 0.6) : inkOn(panel.colours[value]);
        scene.items.emplace_back(Label{texts[value], anchors[value], font, colour, Align::Centre});
    }
}

} // namespace

Font indexFont(const Style& style) {
    return style.font.scaled(0.8);
}

Cells cellsOf(const Panel& panel, const CellMap& map, const Style& style) {
    Cells cells{panel.picture, panel.transposed, map.rect, map.window, panel.colours[0], panel.colours[1]};
    cells.logarithmic = shadingOf({panel}, style) == Shading::Log;
    cells.isCompared = style.sharesKey;
    cells.isExcerpt = map.window.width() < panel.n;
    if (panel.picture->bits() == nullptr && panel.cut && cells.isExcerpt && map.window.width() <= maxVectorExcerpt) {
        const QRect window = map.window.toRect();
        cells.picture = panel.cut({window.top(), window.left()}, window.width());
        cells.window.moveTopLeft({});
    }
    return cells;
}

void drawCells(Scene& scene, const Panel& panel, const CellMap& map, const Style& style) {
    const Cells cells = panel.picture ? cellsOf(panel, map, style) : Cells();
    if (cells.picture)
        scene.items.emplace_back(cells);
    else
        scene.fill(map.rect, panel.colours[0]);
    if (style.parts.grid)
        drawGrid(scene, panel, map, style);
    scene.outline(map.rect, blend(style.ink.rule, style.ink.faint, 0.5), style.hairline());
    if (style.parts.indices)
        drawIndices(scene, panel.n, map, style);
    if (style.parts.values && cells.picture)
        drawValues(scene, panel, cells, map, style);
}

} // namespace qbqo
