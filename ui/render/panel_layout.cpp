#include "panel_layout.h"

#include "panel_details.h"

#include <cmath>

namespace qbqo {
namespace {

/// The room that a panel needs around its cells.
struct Margins {
    double left = 0;
    double top = 0;
    double bottom = 0;
    double gap = 0;
};

bool keysFitOneLine(const Panel& panel, const Style& style, double width) {
    return widthOf(panel.keys[0] + panel.keys[1], style.font) + 4 * style.font.size <= width;
}

double titleHeight(const Style& style) {
    return style.parts.titles ? 1.75 * style.font.size : 0;
}

Margins marginsOf(const std::vector<Panel>& panels, const Style& style, double side) {
    const Font small = indexFont(style);
    Margins margins{style.hairline(), titleHeight(style) + style.hairline(), style.hairline(), 1.2 * style.font.size};
    if (style.parts.indices) {
        margins.left = widthOf(plain(panels.front().n - 1), small) + 0.55 * small.size;
        margins.top += 1.4 * small.size;
    }
    for (const Panel& panel : panels) {
        if (style.parts.legend && !panel.keys[0].isEmpty())
            margins.bottom =
                std::max(margins.bottom, style.lineHeight() * (keysFitOneLine(panel, style, side) ? 1.3 : 2.3));
        if (!panel.sign.isEmpty())
            margins.gap = 1.9 * style.font.size;
    }
    return margins;
}

struct Arrangement {
    int columns = 1;
    int rows = 1;
    double side = 0;
    Margins margins;
};

Arrangement arrange(const std::vector<Panel>& panels, int columns, QSizeF room, const Style& style) {
    Arrangement plan{columns, static_cast<int>((std::ssize(panels) + columns - 1) / columns), room.width()};
    for (int pass = 0; pass < 2; ++pass) { // The legend's height and the side depend on each other.
        const Margins margins = plan.margins = marginsOf(panels, style, plan.side);
        plan.side = std::min((room.width() - style.hairline() - (columns - 1) * margins.gap) / columns - margins.left,
                             (room.height() - (plan.rows - 1) * style.font.size / 2) / plan.rows - margins.top -
                                 margins.bottom);
    }
    plan.side = std::max(plan.side, style.font.size / 4);
    return plan;
}

double evenSide(double side, int n, const Style& style) {
    if (style.pixel == 0)
        return side;
    const double pixels = std::max(1.0, std::floor(side / style.pixel + 1e-6));
    const double even = n * std::floor(pixels / n);
    return style.pixel * (even >= (1 - style.evenCellLoss) * pixels ? even : pixels);
}

void drawKeys(Scene& scene, const Panel& panel, const QRectF& cells, const Style& style, bool oneLine) {
    const double em = style.font.size;
    const double first = widthOf(panel.keys[0], style.font);
    const double second = widthOf(panel.keys[1], style.font);
    const double width =
        oneLine ? first + second + 3.8 * em : std::min(cells.width(), std::max(first, second) + 1.3 * em);
    QPointF pen(cells.center().x() - width / 2, cells.bottom() + 0.8 * style.lineHeight());
    for (int value = 0; value < 2; ++value) {
        const QRectF swatch = style.snapped({pen - QPointF(0, 0.42 * em), QSizeF(0.84, 0.84) * em});
        scene.fill(swatch, panel.colours[value]);
        scene.outline(swatch, style.ink.faint, style.hairline());
        scene.write(panel.keys[value], pen + QPointF(1.3 * em, 0), style.font, style.ink.text, Align::Left,
                    oneLine ? width : width - 1.29 * em);
        pen += oneLine ? QPointF(first + 2.5 * em, 0) : QPointF(0, style.lineHeight());
    }
}

} // namespace

std::optional<Cell> CellMap::cellAt(QPointF point) const {
    if (point.x() < rect.left() || point.x() >= rect.right() || point.y() < rect.top() || point.y() >= rect.bottom())
        return std::nullopt;
    const QPointF cell = toCells(point);
    return Cell{static_cast<int>(cell.y()), static_cast<int>(cell.x())};
}

QRectF CellMap::rectOf(const QRectF& cells) const {
    const QRectF visible = cells & window;
    return visible.isEmpty() ? QRectF()
                             : QRectF(rect.topLeft() + (visible.topLeft() - window.topLeft()) * cellSide(),
                                      visible.size() * cellSide());
}

PanelLayout drawPanels(Scene& scene, const std::vector<Panel>& panels, const QRectF& area, const Style& style,
                       const PanelOptions& options) {
    const int count = static_cast<int>(panels.size());
    const int n = panels.front().n;
    const QSizeF room(area.width(), options.openBottom ? 1e9 : area.height());
    Arrangement plan = arrange(panels, options.columns > 0 ? options.columns : count, room, style);
    for (int columns = count - 1; columns > 0 && options.columns == 0; --columns) {
        if (const Arrangement other = arrange(panels, columns, room, style); other.side > 1.15 * plan.side)
            plan = other;
    }
    const Margins& margins = plan.margins;
    const double side = evenSide(plan.side, n, style);
    const double gap = margins.gap + (plan.side - side) / 2;
    const QSizeF pitch(margins.left + side + gap, margins.top + side + margins.bottom + style.font.size / 2);
    const QSizeF whole(plan.columns * pitch.width() - gap + style.hairline(),
                       plan.rows * pitch.height() - style.font.size / 2);
    const QPointF origin(area.center().x() - whole.width() / 2,
                         options.openBottom ? area.top() : area.center().y() - whole.height() / 2);

    PanelLayout layout{{}, origin.y() + whole.height()};
    for (const Panel& panel : panels) {
        const auto [row, column] = std::div(static_cast<int>(layout.maps.size()), plan.columns);
        const QPointF corner = origin + QPointF(column * pitch.width(), row * pitch.height());
        const QRectF rect(style.snapped(corner.x() + margins.left), style.snapped(corner.y() + margins.top), side,
                          side);
        const QRectF window = options.window.value_or(QRectF(0, 0, n, n));
        layout.maps.push_back(
            {rect, panel.transposed ? QRectF(window.top(), window.left(), window.height(), window.width()) : window});
        drawCells(scene, panel, layout.maps.back(), style);
        if (style.parts.titles)
            scene.write(panel.title, {rect.center().x(), corner.y() + 0.46 * titleHeight(style)},
                        style.font.scaled(1.1), style.ink.text, Align::Centre, plan.side);
        if (style.parts.legend && !panel.keys[0].isEmpty())
            drawKeys(scene, panel, rect, style, margins.bottom < 2 * style.lineHeight());
        if (column > 0)
            scene.write(panel.sign, {corner.x() - gap / 2, rect.center().y()}, style.font.scaled(1.5), style.ink.text,
                        Align::Centre);
    }
    return layout;
}

void highlight(Scene& scene, QRectF rect, const QColor& colour, const Style& style) {
    if (rect.isEmpty())
        return;
    const double hair = style.hairline();
    const QSizeF least = rect.size().expandedTo({hair, hair});
    rect = style.snapped(QRectF(rect.center() - QPointF(least.width(), least.height()) / 2, least));
    const double width =
        hair * std::clamp(std::floor(std::min(rect.width(), rect.height()) / (8 * hair)) + 1, 1.0, 3.0);
    if (width > hair)
        scene.outline(rect, style.ink.paper, width + hair);
    scene.outline(rect, colour, width);
}

} // namespace qbqo
