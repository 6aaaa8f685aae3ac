#include "panel_details.h"

#include "cells.h"

#include <cassert>
#include <cmath>

namespace qbqo {
namespace {

/// Rows or columns that show, at least in part.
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

/// Every index shows where it fits its cell. Otherwise every second, fourth, … does, with an em between them.
int indexStep(int n, double cellSide, const Font& font) {
    const double widest = widthOf(plain(n - 1), font);
    double leastPitch = 1.05 * font.size;
    if (cellSide < widest + 0.3 * font.size)
        leastPitch = std::max(leastPitch, widest + font.size);
    int step = 1;
    while (step * cellSide < leastPitch)
        step *= 2;
    return step;
}

void drawIndices(Scene& scene, int n, const CellMap& map, const Style& style) {
    constexpr double aboveEms = 0.75;
    constexpr double besideEms = 0.45;
    constexpr double halfDigitEms = 0.4;
    const Font font = indexFont(style);
    const int step = indexStep(n, map.cellSide(), font);
    const Visible columns = visibleBetween(map.window.left(), map.window.right(), n);
    for (int column = columns.first / step * step; column < columns.end; column += step) {
        const double x = pointOf(map, column + 0.5, 0).x();
        if (x >= map.rect.left() && x + widthOf(plain(column), font) / 2 <= map.rect.right())
            scene.write(plain(column), {x, map.rect.top() - aboveEms * font.size}, font, style.ink.faint,
                        Align::Centre);
    }
    const Visible rows = visibleBetween(map.window.top(), map.window.bottom(), n);
    for (int row = rows.first / step * step; row < rows.end; row += step) {
        const double y = pointOf(map, 0, row + 0.5).y();
        if (y >= map.rect.top() && y + halfDigitEms * font.size <= map.rect.bottom())
            scene.write(plain(row), {map.rect.left() - besideEms * font.size, y}, font, style.ink.faint, Align::Right);
    }
}

/// The size at which both texts fit in a cell.
double sizeOfValues(const std::array<Text, 2>& texts, double side, const Style& style) {
    constexpr double widestShare = 0.74;
    const Font unit{style.font.family, 1};
    const double widestEms = std::max({0.1, widthOf(texts[0], unit), widthOf(texts[1], unit)});
    return std::min(valueSizeFor(side, style), widestShare * side / widestEms);
}

QColor inkOfValue(const Panel& panel, int value, const Ink& ink) {
    if (value == 0 && panel.colours[0] == ink.zero) // Zeros step back so that the ones stand out.
        return blend(ink.zero, ink.faint, 0.6);
    return inkOn(panel.colours[value]);
}

} // namespace

CellValues cellValuesOf(const Panel& panel, double cellSide, const Style& style) {
    const bool valuesFit = sizeOfValues(panel.values, cellSide, style) >= leastValueSize(style);
    const std::array<Text, 2>& texts = valuesFit ? panel.values : panel.letters;
    const Font font{style.font.family, sizeOfValues(texts, cellSide, style)};
    if (font.size < leastValueSize(style) || !style.parts.values)
        return {};
    return {texts, font, {inkOfValue(panel, 0, style.ink), inkOfValue(panel, 1, style.ink)}};
}

QColor gridColourOf(const Panel& panel, double cellSide, const Style& style) {
    constexpr double leastCellHairs = 9;
    constexpr int leastLightnessGap = 35;
    if (cellSide < leastCellHairs * style.hairline() || !style.parts.grid)
        return {};
    const bool lostOnPaper = std::ranges::any_of(panel.colours, [&](const QColor& colour) {
        return std::abs(colour.lightness() - style.ink.paper.lightness()) < leastLightnessGap;
    });
    return lostOnPaper ? style.ink.rule : style.ink.paper;
}

void drawGrid(Scene& scene, const Panel& panel, const CellMap& map, const Style& style) {
    const double hair = style.hairline();
    Boxes lines{{}, gridColourOf(panel, map.cellSide(), style)};
    if (!lines.colour.isValid())
        return;
    const Visible columns = visibleBetween(map.window.left(), map.window.right(), panel.n);
    const Visible rows = visibleBetween(map.window.top(), map.window.bottom(), panel.n);
    const auto start = [&](double middle) { return style.snapped(middle) - style.snapped(hair / 2 - 1e-6); };
    for (int column = columns.first + 1; column < columns.end; ++column)
        lines.rects << QRectF(start(pointOf(map, column, 0).x()), map.rect.top(), hair, map.rect.height());
    for (int row = rows.first + 1; row < rows.end; ++row)
        lines.rects << QRectF(map.rect.left(), start(pointOf(map, 0, row).y()), map.rect.width(), hair);
    scene.items.emplace_back(lines);
}

void drawValues(Scene& scene, const Panel& panel, const Cells& cells, const CellMap& map, const Style& style,
                std::array<double, 2> scales) {
    constexpr double leastInView = 0.9; // Of a cell at the edge, for it to show its value.
    constexpr double leastScale = 0.1;
    const CellValues values = cellValuesOf(panel, map.cellSide(), style);
    if (values.texts[1].isEmpty() || cells.picture->bits() == nullptr)
        return;
    const Visible columns = visibleBetween(map.window.left() + leastInView, map.window.right() - leastInView, panel.n);
    const Visible rows = visibleBetween(map.window.top() + leastInView, map.window.bottom() - leastInView, panel.n);
    const BitMatrix& bits = *cells.picture->bits();
    const QPoint cut = (map.window.topLeft() - cells.window.topLeft()).toPoint();
    std::array<QList<QPointF>, 2> anchors;
    for (int y = rows.first; y < rows.end; ++y) {
        for (int x = columns.first; x < columns.end; ++x) {
            const int value = drawnBit(bits, {y - cut.y(), x - cut.x()}, panel.transposed) ? 1 : 0;
            anchors[value] << pointOf(map, x + 0.5, y + 0.5);
        }
    }
    for (int value = 0; value < 2; ++value) {
        if (scales[value] >= leastScale)
            scene.items.emplace_back(Label{values.texts[value], anchors[value], values.font.scaled(scales[value]),
                                           values.inks[value], Align::Centre});
    }
}

Font indexFont(const Style& style) {
    return style.font.scaled(0.8);
}

double valueSizeFor(double cellSide, const Style& style) {
    return std::min(0.56 * cellSide, 2 * style.font.size);
}

double leastValueSize(const Style& style) {
    return std::max(0.68 * style.font.size, style.leastText);
}

Cells cellsOf(const Panel& panel, const CellMap& map, const Style& style) {
    assert(panel.picture);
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

void drawCells(Scene& scene, const Panel& panel, const CellMap& map, const Style& style,
               std::array<double, 2> valueScales) {
    const Cells cells = panel.picture ? cellsOf(panel, map, style) : Cells();
    if (cells.picture)
        scene.items.emplace_back(cells);
    else
        scene.fill(map.rect, panel.colours[0]);
    drawGrid(scene, panel, map, style);
    scene.outline(map.rect, blend(style.ink.rule, style.ink.faint, 0.5), style.hairline());
    if (style.parts.indices)
        drawIndices(scene, panel.n, map, style);
    if (cells.picture)
        drawValues(scene, panel, cells, map, style, valueScales);
}

} // namespace qbqo
