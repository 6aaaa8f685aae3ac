#include "panel_layout.h"

#include "cells.h"
#include "colour_bar.h"
#include "panel_details.h"
#include "ui/model/strings.h"

#include <cassert>
#include <cmath>

//       title          title
//     indices        indices
//   i ┌───────┐    i ┌───────┐
//   n │ cells │ sign │ cells │
//   d └───────┘    d └───────┘
//       keys           keys
//    colour bar     colour bar     (or one under all, when their colours are the same)

namespace qbqo {
namespace {

constexpr double panelTitleEms = 1.75;
constexpr double panelGapEms = 1.2;
constexpr double briefPanelGapEms = 0.3;
constexpr double signGapEms = 1.9;
constexpr double rowGapEms = 0.5;
constexpr double barGapEms = 0.4;
constexpr double leastSideEms = 2;
constexpr double keySwatchEms = 0.84;
constexpr double keyIndentEms = 1.3; // From the left of a swatch to its text.

/// The room that a panel needs around its cells.
struct Margins {
    double left = 0;
    double top = 0;
    double keys = 0;
    double ownBar = 0;
    double sharedBar = 0;
    double gap = 0;

    double bottom() const { return keys + ownBar; }
};

struct PanelSet {
    const std::vector<Panel>& panels;
    QRectF window;
    const Style& style;
    bool zooms = false;
    double roomBetween = 0;

    bool isShaded(double side) const {
        return showsDensity(window.width(), window.width() < panels.front().n, side, style);
    }

    bool hasColourBar(double side) const { return style.parts.legend && isShaded(side); }

    /// Panels that zoom keep the room, so that they stay still under the pointer.
    bool hasRoomForBar(double side) const {
        if (zooms)
            return style.parts.legend && showsDensity(panels.front().n, false, side, style);
        return hasColourBar(side);
    }
};

bool keysFitOneLine(const Panel& panel, const Style& style, double width) {
    return widthOf(panel.keys[0] + panel.keys[1], style.font) + 4 * style.font.size <= width;
}

double panelTitleHeight(const Style& style) {
    return style.parts.titles ? panelTitleEms * style.font.size : 0;
}

Margins marginsOf(const PanelSet& set, double side) {
    const Style& style = set.style;
    const double em = style.font.size;
    const Font small = indexFont(style);
    const double gapEms = style.isBrief ? briefPanelGapEms : panelGapEms;
    Margins margins{.left = style.hairline(),
                    .top = panelTitleHeight(style) + style.hairline(),
                    .keys = style.hairline(),
                    .gap = gapEms * em};
    if (style.parts.indices) {
        constexpr double besideIndicesEms = 0.55;
        constexpr double indicesHeightEms = 1.4;
        const Text largestIndex = plain(std::max(set.panels.front().n, style.largestSize) - 1);
        margins.left = widthOf(largestIndex, small) + besideIndicesEms * small.size;
        margins.top += indicesHeightEms * small.size;
    }
    for (const Panel& panel : set.panels) {
        const double keyLines = keysFitOneLine(panel, style, side) ? 1.3 : 2.3;
        if (style.parts.legend && !panel.keys[0].isEmpty())
            margins.keys = std::max(margins.keys, keyLines * style.lineHeight());
        if (!panel.sign.isEmpty())
            margins.gap = signGapEms * em;
    }
    margins.gap += set.roomBetween;
    if (set.hasRoomForBar(side)) {
        const auto hasOwnColours = [&](const Panel& panel) { return panel.colours != set.panels.front().colours; };
        const double barRoom = barGapEms * em + colourBarHeight(style);
        if (set.panels.size() > 1 && std::ranges::none_of(set.panels, hasOwnColours))
            margins.sharedBar = barRoom;
        else
            margins.ownBar = barRoom;
    }
    return margins;
}

struct Arrangement {
    int columns = 1;
    int rows = 1;
    double side = 0;
    Margins margins;
};

Arrangement arrange(const PanelSet& set, int columns, QSizeF room) {
    const Style& style = set.style;
    Arrangement plan{columns, static_cast<int>((std::ssize(set.panels) + columns - 1) / columns), room.width()};
    // The legend's height and the side depend on each other. The side only shrinks, so the legend only grows.
    for (int pass = 0; pass < 3; ++pass) {
        plan.margins = marginsOf(set, plan.side);
        const Margins& margins = plan.margins;
        const double across = room.width() - style.hairline() - (columns - 1) * margins.gap;
        const double down = room.height() - margins.sharedBar - (plan.rows - 1) * rowGapEms * style.font.size;
        plan.side = std::min(across / columns - margins.left, down / plan.rows - margins.top - margins.bottom());
    }
    plan.side = std::max(plan.side, style.font.size / 4);
    return plan;
}

Arrangement bestArrangement(const PanelSet& set, int columns, QSizeF room) {
    constexpr double gainWorthAnotherRow = 1.15;
    if (columns > 0)
        return arrange(set, columns, room);
    const int count = static_cast<int>(set.panels.size());
    Arrangement plan = arrange(set, count, room);
    for (int fewer = count - 1; fewer > 0; --fewer) {
        if (const Arrangement other = arrange(set, fewer, room); other.side > gainWorthAnotherRow * plan.side)
            plan = other;
    }
    return plan;
}

ColourBar colourBarOf(const Panel& panel, const Style& style) {
    Text one = panel.letters[1];
    if (one.isEmpty())
        one = plain(panel.values[1].isEmpty() ? tr("wrong entries") : tr("ones"));
    return {style.shading == Shading::Log, panel.colours, one};
}

void drawBarOf(Scene& scene, const Panel& panel, const QRectF& area, const Style& style) {
    drawColourBar(scene, colourBarOf(panel, style), area.translated(0, barGapEms * style.font.size), style);
}

void shareKeys(Scene& scene, const Panel& panel, bool isShaded, const Style& style) {
    for (int value = 0; value < 2; ++value)
        scene.addToKey({.mark = Mark::Bars,
                        .name = panel.keys[value],
                        .colour = panel.colours[value],
                        .sharedName = panel.letters[value]});
    const ColourBar bar = colourBarOf(panel, style);
    if (isShaded && panel.picture && std::ranges::count(scene.colourBars, bar) == 0)
        scene.colourBars.push_back(bar);
}

/// `pen` is at the left of its swatch, level with its middle.
void drawKeyItem(Scene& scene, const Panel& panel, int value, QPointF pen, double room, const Style& style) {
    const double side = keySwatchEms * style.font.size;
    const QRectF swatch = style.snapped({pen - QPointF(0, side / 2), QSizeF(side, side)});
    scene.fill(swatch, panel.colours[value]);
    scene.outline(swatch, style.ink.faint, style.hairline());
    scene.write(panel.keys[value], pen + QPointF(keyIndentEms * style.font.size, 0), style.font, style.ink.text,
                Align::Left, room);
}

void drawKeys(Scene& scene, const Panel& panel, const QRectF& cells, const Margins& margins, const Style& style) {
    const double em = style.font.size;
    const double first = widthOf(panel.keys[0], style.font);
    const double second = widthOf(panel.keys[1], style.font);
    const double middle = cells.bottom() + 0.8 * style.lineHeight();
    if (margins.keys < 2 * style.lineHeight()) {
        constexpr double indentAndGapEms = 2.5;
        const double width = first + second + (indentAndGapEms + keyIndentEms) * em;
        const QPointF pen(cells.center().x() - width / 2, middle);
        drawKeyItem(scene, panel, 0, pen, width, style);
        drawKeyItem(scene, panel, 1, pen + QPointF(first + indentAndGapEms * em, 0), width, style);
    } else {
        constexpr double nearlyIndentEms = 1.29; // So that rounding never shrinks a text that just fits.
        const double width = std::min(cells.width(), std::max(first, second) + keyIndentEms * em);
        const double room = width - nearlyIndentEms * em;
        const QPointF pen(cells.center().x() - width / 2, middle);
        drawKeyItem(scene, panel, 0, pen, room, style);
        drawKeyItem(scene, panel, 1, pen + QPointF(0, style.lineHeight()), room, style);
    }
}

// The picture is held weakly, so that a description keeps no large matrix alive.
void describePanel(Scene& scene, const Panel& panel, const Text& title, const CellMap& map) {
    const auto cell = [weak = std::weak_ptr(panel.picture), isBlank = !panel.picture, transposed = panel.transposed,
                       values = panel.values, inWords = panel.inWords](Cell at) {
        const std::shared_ptr<const Picture> picture = weak.lock();
        if (!isBlank && (!picture || picture->bits() == nullptr))
            return plain(tr("known only by its density"));
        const bool isSet = picture && drawnBit(*picture->bits(), at, transposed);
        if (inWords)
            return inWords(at, isSet);
        const Text& value = isSet ? values[1] : values[0];
        return value.isEmpty() ? plain(tr("empty")) : value;
    };
    scene.description.tables.push_back({title, panel.n, panel.n, cell, map.rect, map.window});
    scene.describe(title + plain(tr(": a matrix of %1 rows and columns").arg(panel.n)));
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
    if (visible.isEmpty())
        return {};
    return {rect.topLeft() + (visible.topLeft() - window.topLeft()) * cellSide(), visible.size() * cellSide()};
}

Shading shadingOf(const std::vector<Panel>& panels, const Style& style) {
    if (style.shading != Shading::Auto)
        return style.shading;
    if (std::ranges::any_of(panels, &Panel::spansDecades) && !isAllGrey(style.palette))
        return Shading::Log;
    return Shading::Linear;
}

double evenSide(double side, int cellsAcross, const Style& style) {
    if (style.pixel == 0)
        return side;
    const double pixels = std::max(1.0, std::floor(side / style.pixel + 1e-6));
    const double even = cellsAcross * std::floor(pixels / cellsAcross);
    if (even >= (1 - style.evenCellLoss) * pixels)
        return style.pixel * even;
    return style.pixel * pixels;
}

PanelLayout drawPanels(Scene& scene, const std::vector<Panel>& panels, const QRectF& area, const Style& given,
                       const PanelOptions& options) {
    assert(!panels.empty());
    assert(std::ranges::count(panels, panels.front().n, &Panel::n) == std::ssize(panels));
    constexpr double endlessHeight = 1e9;
    Style style = given;
    style.shading = shadingOf(panels, given);
    style.parts.legend = style.parts.legend && !style.sharesKey;
    const int n = panels.front().n;
    const PanelSet set{panels, options.window.value_or(QRectF(0, 0, n, n)), style, !options.evensWindow,
                       options.roomBetween};
    const double height = options.openBottom ? endlessHeight : area.height();
    const Arrangement plan = bestArrangement(set, options.columns, {area.width(), height});
    const Margins& margins = plan.margins;

    // On screen the panels keep their size at every zoom.
    const int evenCells = options.evensWindow ? qRound(set.window.width()) : n;
    const double side = evenSide(plan.side, evenCells, style);
    if (side < leastSideEms * style.font.size)
        ++scene.lostPictures;
    const double gap = margins.gap + (plan.side - side) / 2;
    const double rowGap = rowGapEms * style.font.size;
    const QSizeF pitch(margins.left + side + gap, margins.top + side + margins.bottom() + rowGap);
    const QSizeF whole(plan.columns * pitch.width() - gap + style.hairline(),
                       plan.rows * pitch.height() - rowGap + margins.sharedBar);
    QPointF origin(area.center().x() - whole.width() / 2, area.center().y() - whole.height() / 2);
    if (options.openBottom)
        origin.setY(area.top());

    PanelLayout layout{{}, origin.y() + whole.height()};
    for (const Panel& panel : panels) {
        const auto [row, column] = std::div(static_cast<int>(layout.maps.size()), plan.columns);
        const QPointF corner = origin + QPointF(column * pitch.width(), row * pitch.height());
        const QRectF rect(style.snapped(corner.x() + margins.left), style.snapped(corner.y() + margins.top), side,
                          side);
        CellMap map{rect, set.window};
        if (panel.transposed)
            map.window.moveTopLeft(set.window.topLeft().transposed());
        layout.maps.push_back(map);
        if (!options.leavesCellsOut)
            drawCells(scene, panel, map, style);
        const Text title = style.parts.titles ? scene.titleOr(panel.title) : panel.title;
        describePanel(scene, panel, title, map);
        if (style.parts.titles)
            scene.label(title, {rect.center().x(), corner.y() + 0.46 * panelTitleHeight(style)}, style.font.scaled(1.1),
                        style.ink.text, Align::Centre, plan.side);
        if (style.parts.legend && !panel.keys[0].isEmpty())
            drawKeys(scene, panel, rect, margins, style);
        if (margins.ownBar > 0 && panel.picture && set.hasColourBar(side))
            drawBarOf(scene, panel, rect.translated(0, side + margins.keys), style);
        if (style.sharesKey)
            shareKeys(scene, panel, set.isShaded(side), style);
        if (column > 0)
            scene.write(panel.sign, {corner.x() - gap / 2, rect.center().y()}, style.font.scaled(1.5), style.ink.text,
                        Align::Centre);
    }
    if (margins.sharedBar > 0 && set.hasColourBar(side))
        drawBarOf(scene, panels.front(), {area.left(), layout.bottom - margins.sharedBar, area.width(), 0}, style);
    return layout;
}

void veil(Scene& scene, const QRectF& rect, const Style& style) {
    scene.description.hide(rect);
    scene.fill(style.snapped(rect), style.ink.wash);
    const double size = std::min({3 * style.font.size, 0.8 * rect.height(), 1.2 * rect.width()});
    if (size >= 0.8 * style.font.size)
        scene.write(plain("?"), rect.center(), {style.font.family, size}, style.ink.faint, Align::Centre);
}

void highlight(Scene& scene, QRectF rect, const QColor& colour, const Style& style, double strength) {
    if (rect.isEmpty() || strength <= 0)
        return;
    const double hair = style.hairline();
    const QSizeF least = rect.size().expandedTo({hair, hair});
    rect = style.snapped(QRectF(rect.center() - QPointF(least.width(), least.height()) / 2, least));
    // A frame grows from one hairline to three, by one for every eight that its shorter side holds.
    const double shorterSide = std::min(rect.width(), rect.height());
    const double width = hair * std::clamp(std::floor(shorterSide / (8 * hair)) + 1, 1.0, 3.0);
    if (width > hair)
        scene.outline(rect, style.ink.paper, strength * (width + hair));
    scene.outline(rect, colour, strength * width);
}

} // namespace qbqo
