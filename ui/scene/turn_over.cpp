#include "turn_over.h"

#include "cells.h"
#include "panel_details.h"

#include <QPainter>

#include <cmath>
#include <numbers>

namespace qbqo {
namespace {

/// What is left of distances from the diagonal. It is negative once the back shows.
double widthWhileTurning(double share) {
    return std::cos(std::numbers::pi * share);
}

/// About the origin.
QTransform turnAt(double share) {
    const double width = widthWhileTurning(share);
    return {(1 + width) / 2, (1 - width) / 2, (1 - width) / 2, (1 + width) / 2, 0, 0};
}

QPolygonF turnedOutline(const QRectF& rect, const QRectF& square, double share) {
    return turnAt(share).map(QPolygonF(rect.translated(-square.topLeft()))).translated(square.topLeft());
}

void drawTurningShapes(Scene& scene, const Panel& panel, const CellMap& map, double share, const Style& style) {
    const auto fill = [&](const QRectF& rect, const QColor& colour) {
        scene.items.emplace_back(
            Stroke{.points = turnedOutline(rect, map.rect, share), .colour = colour, .isFilled = true});
    };
    fill(map.rect, panel.colours[0]);
    for (const QRect& ones : mergedOnes(cellsOf(panel, map, style)))
        fill(map.rectOf(QRectF(ones)), panel.colours[1]);

    if (const QColor grid = gridColourOf(panel, map.cellSide(), style); grid.isValid()) {
        const auto rule = [&](QPointF from, QPointF to) {
            scene.line(turnedOver(from, map.rect, share), turnedOver(to, map.rect, share), grid, style.hairline());
        };
        for (int line = 1; line < panel.n; ++line) {
            rule(map.rowRect(line).topLeft(), map.rowRect(line).topRight());
            rule(map.columnRect(line).topLeft(), map.columnRect(line).bottomLeft());
        }
    }

    // The values stay upright, and shrink with the room that they have.
    constexpr double leastWidthWithValues = 0.3;
    const double width = std::abs(widthWhileTurning(share));
    if (width < leastWidthWithValues)
        return;
    Scene flat;
    drawValues(flat, panel, cellsOf(panel, map, style), map, style, {width, width});
    for (Item& item : flat.items) {
        for (QPointF& anchor : std::get<Label>(item).anchors)
            anchor = turnedOver(anchor, map.rect, share);
    }
    scene.append(std::move(flat));
}

void drawTurningImage(Scene& scene, const Panel& panel, const CellMap& map, double share, const Style& style) {
    constexpr int mostDots = 2048;
    const double dot = style.pixel > 0 ? style.pixel : style.dot;
    const int dots = std::clamp(qRound(map.rect.width() / dot), 1, mostDots);
    Cells cells = cellsOf(panel, map, style);
    const QImage flat = rasterize(cells, {dots, dots});
    cells.picture = nullptr;
    cells.baked = QImage(flat.size(), QImage::Format_RGB32);
    cells.baked.fill(style.ink.paper);
    QPainter painter(&cells.baked);
    painter.setTransform(turnAt(share));
    painter.drawImage(0, 0, flat);
    painter.end();
    scene.items.emplace_back(std::move(cells));
}

} // namespace

QPointF turnedOver(QPointF point, const QRectF& square, double share) {
    return square.topLeft() + turnAt(share).map(point - square.topLeft());
}

void drawTurningOver(Scene& scene, const Panel& panel, const CellMap& map, double share, const Style& style) {
    constexpr int mostSizeAsShapes = 32;
    if (panel.n <= mostSizeAsShapes)
        drawTurningShapes(scene, panel, map, share, style);
    else
        drawTurningImage(scene, panel, map, share, style);
    scene.items.emplace_back(Stroke{turnedOutline(map.rect, map.rect, share), style.ink.faint, style.hairline()});
}

} // namespace qbqo
