#include "round_scene.h"

#include "column_sum.h"
#include "rectangle_strip.h"
#include "round_layout.h"
#include "round_words.h"
#include "ui/model/strings.h"
#include "ui/scene/heading.h"
#include "ui/scene/panel_details.h"

#include <cassert>

namespace qbqo {
namespace {

Rectangle rectangleAt(const Snapshot& snapshot, const Moment& moment) {
    const Construction& built = *snapshot.construction;
    assert(moment.round >= 1 && moment.round <= std::ssize(built.firstRows));
    return {built.shape, built.firstRows[moment.round - 1]};
}

// In a low window it gives up its margins, and then its place.
void drawExplanation(Scene& scene, const Text& words, const QRectF& area, const Style& style) {
    const double em = style.font.size;
    const QRectF inside = area.adjusted(em, 1.5 * em, -em, 0);
    if (paragraphHeight(words, inside.width(), style.font) <= inside.height())
        scene.paragraph(words, inside, style.font, style.ink.text);
    else if (paragraphHeight(words, area.width(), style.smallFont()) <= area.height())
        scene.paragraph(words, area, style.smallFont(), style.ink.text);
}

void veilColumns(Scene& scene, const CellMap& map, int fromColumn, const Style& style) {
    const QRectF rect = style.snapped(map.rectOf(QRectF(fromColumn, 0, maxSize, maxSize)));
    if (fromColumn == 0)
        veil(scene, rect, style);
    else
        scene.fill(rect, style.ink.wash);
}

void paintOnes(Scene& scene, const CellMap& map, int column, const std::vector<int>& rows, const QColor& colour,
               const Style& style) {
    constexpr std::size_t mostEnlarged = 32; // So few ones are drawn large enough to see, however small the cells.
    double side = map.cellSide();
    if (rows.size() <= mostEnlarged)
        side = std::max(side, 3 * style.hairline());
    const Font font{style.font.family, valueSizeFor(map.cellSide(), style)};
    Boxes boxes{{}, colour};
    Label ones{plain(1), {}, font, inkOn(colour), Align::Centre};
    for (const int row : rows) {
        const QPointF centre = map.rectOf(Cell{row, column}).center();
        ones.anchors << centre;
        boxes.rects << QRectF(centre - QPointF(side, side) / 2, QSizeF(side, side));
    }
    if (side >= std::max(style.pixel, style.dot))
        scene.items.emplace_back(boxes);
    if (font.size >= leastValueSize(style))
        scene.items.emplace_back(ones);
}

void markSources(Scene& scene, const CellMap& map, const ColumnStep& step, const Style& style) {
    for (int source = 0; source < std::ssize(step.sources); ++source) {
        const int column = step.members[source];
        paintOnes(scene, map, column, step.sources[source], style.ink.source, style);
        highlight(scene, map.columnRect(column), style.ink.source, style);
    }
}

void crossOutCancelled(Scene& scene, const CellMap& map, const ColumnStep& step, const Style& style) {
    constexpr double leastCellEms = 0.6;
    if (map.cellSide() < leastCellEms * style.font.size)
        return;
    for (int source = 0; source < std::ssize(step.sources); ++source) {
        for (const int row : step.sources[source]) {
            if (oneCancels(step, source, row)) {
                const QRectF cell = map.rectOf(Cell{row, step.members[source]});
                scene.fill(cell, blend(style.ink.paper, style.ink.source, 0.3));
                scene.cross(cell, style.ink.alarm, map.cellSide() / 10);
            }
        }
    }
}

void paintBlocks(Scene& scene, const CellMap& map, const Rectangle& rectangle, int selected, const Style& style) {
    constexpr int mostPaintedSize = 256;
    const Shape& shape = rectangle.shape();
    if (shape.n > mostPaintedSize)
        return;
    const QColor uncoloured = blend(style.ink.rule, style.ink.paper, 0.25);
    for (int column = 0; column < shape.span; ++column) {
        const QColor colour = blockColour(shape, column, selected, style.ink).value_or(uncoloured);
        paintOnes(scene, map, column, rectangle.members(column), colour, style);
    }
}

void markSelectedColumn(Scene& scene, const CellMap& map, int column, const Style& style) {
    highlight(scene, map.columnRect(column), style.ink.selected, style);
    scene.addToKey({Mark::Frame, plain(tr("selected column")), style.ink.selected});
}

void markIncidence(Scene& scene, const CellMap& map, const StepState& round, const Rectangle& rectangle,
                   const Style& style) {
    const auto& [number, stage, column] = round.moment;
    if (round.showsBlocks && stage >= Stage::Incidence) { // A question about the blocks is asked of M, so M stays.
        if (!style.concealed)
            paintBlocks(scene, map, rectangle, column, style);
    } else if (stage < Stage::Incidence || (stage == Stage::Incidence && style.concealed)) {
        veilColumns(scene, map, 0, style);
    } else {
        paintOnes(scene, map, column, rectangle.members(column), style.ink.source, style);
        markSelectedColumn(scene, map, column, style);
        scene.addToKey({Mark::Bars, plain(tr("what it is made from")), style.ink.source});
    }
}

void veilWhatIsToCome(Scene& scene, const CellMap& product, const StepState& round, const Style& style) {
    if (round.moment.stage < Stage::Combine || style.concealed)
        veilColumns(scene, product, 0, style);
    else if (round.columnByColumn)
        veilColumns(scene, product, round.moment.column + 1, style);
}

void markPanels(Scene& scene, const std::vector<CellMap>& maps, const StepState& round, const Rectangle& rectangle,
                const Style& style) {
    const CellMap& before = maps[0];
    const CellMap& incidence = maps[1];
    const CellMap& after = maps[2];
    const int column = round.moment.column;
    markIncidence(scene, incidence, round, rectangle, style);
    veilWhatIsToCome(scene, after, round, style);
    if (round.moment.stage != Stage::Combine || round.step == nullptr)
        return;
    markSources(scene, before, *round.step, style);
    if (!style.concealed) {
        crossOutCancelled(scene, before, *round.step, style);
        paintOnes(scene, after, column, round.step->result, style.ink.selected, style);
    }
    highlight(scene, after.columnRect(column), style.ink.selected, style);
}

bool hidesRows(const Moment& moment, const Style& style) {
    return moment.stage == Stage::Permutation || (moment.stage == Stage::Rectangle && style.concealed);
}

bool paintsBlocks(const StepState& round, const Style& style) {
    return round.showsBlocks && !hidesRows(round.moment, style) && !style.concealed;
}

Strip stripOfRound(const Rectangle& rectangle, const StepState& round, const Style& style) {
    const Moment& moment = round.moment;
    std::optional<int> selected;
    if (moment.stage >= Stage::Incidence)
        selected = moment.column;
    std::optional<double> turned;
    if (!hidesRows(moment, style))
        turned = round.turned;
    Strip strip = rectangleStrip(rectangle, moment.round, style, selected, turned);
    if (round.showsBlocks && turned) { // The blocks' colours take the place of all other tints.
        strip.cell = [isPainted = paintsBlocks(round, style), plainCell = strip.cell, shape = rectangle.shape(),
                      focus = moment.column, ink = style.ink](int row, int column) {
            StripCell cell = plainCell(row, column);
            if (!cell.fill.isValid())
                return cell;
            cell.fill = ink.wash;
            if (isPainted)
                cell.fill = blockColour(shape, column, focus, ink).value_or(ink.wash);
            return cell;
        };
    }
    if (selected)
        strip.title = strip.title + math(tr(", with $C_{%1}$").arg(moment.column));
    return strip;
}

/// The longest form of it that fits. It takes its room from the bottom of the area.
void drawRoundFormula(Scene& scene, const Snapshot& snapshot, const StepState& round, QRectF& area,
                      const Style& style) {
    const double em = style.font.size;
    const Font font = style.font.scaled(1.2);
    const bool showsM = round.showsBlocks && round.moment.stage == Stage::Incidence;
    const std::vector<Text> formulas = formulasOf(snapshot, round.moment, round.step, style.concealed && !showsM);
    const auto fitting = std::find_if(formulas.begin(), formulas.end() - 1,
                                      [&](const Text& text) { return widthOf(text, font) <= area.width(); });
    scene.write(*fitting, {area.center().x(), area.bottom() - em}, font, style.ink.text, Align::Centre, area.width());
    area.setBottom(area.bottom() - roundFormulaEms * em);
}

StripMap drawRectangle(Scene& scene, const Rectangle& rectangle, const StepState& round, const QRectF& area,
                       const Style& style) {
    const StripMap map = drawStrip(scene, stripOfRound(rectangle, round, style), area, style);
    const Stage stage = round.moment.stage;
    if (stage == Stage::Combine || (stage == Stage::Incidence && !round.showsBlocks))
        highlight(scene, map.columnRect(round.moment.column), style.ink.selected, style);
    return map;
}

void drawSumOrExplanation(Scene& scene, const Snapshot& snapshot, const StepState& round, const QRectF& area,
                          const Style& style) {
    const Construction& built = *snapshot.construction;
    if (round.moment.stage == Stage::Combine && round.step != nullptr)
        drawColumnSum(scene, built.blueprint, round.moment, *round.step, area, style);
    else if (paintsBlocks(round, style))
        drawExplanation(scene, explanationOfBlocks(built.shape, colouredBlocks(style.ink)), area, style);
    else
        drawExplanation(scene, explanationOf(snapshot, round.moment), area, style);
}

/// The product before the round × its incidence matrix = the product after it.
std::vector<CellMap> drawRoundPanels(Scene& scene, const Snapshot& snapshot, int round, const QRectF& area,
                                     Style style) {
    constexpr double leastIndexedEms = 30;
    const std::vector<Panel> panels = roundPanels(snapshot, round, style);
    if (area.width() < leastIndexedEms * style.font.size + 3 * widthOf(plain(snapshot.size() - 1), style.font))
        style.parts.indices = false;
    return drawPanels(scene, panels, area, style, {.columns = 3}).maps;
}

} // namespace

RoundMaps drawRound(Scene& scene, const Snapshot& snapshot, const StepState& round, QRectF area, const Style& style) {
    assert(snapshot.history && !round.moment.isClosing());
    const Rectangle rectangle = rectangleAt(snapshot, round.moment);
    drawHeading(scene, headingOf(snapshot, round.moment), area, style);
    drawRoundFormula(scene, snapshot, round, area, style);
    const RoundLayout layout = layOutRound(area, rectangle.shape(), style);
    RoundMaps maps;
    maps.rectangle = drawRectangle(scene, rectangle, round, layout.rectangle, style);
    drawSumOrExplanation(scene, snapshot, round, layout.sum, style);
    maps.panels = drawRoundPanels(scene, snapshot, round.moment.round, layout.panels, style);
    markPanels(scene, maps.panels, round, rectangle, style);
    return maps;
}

void drawRoundInBrief(Scene& scene, const Snapshot& snapshot, const StepState& round, const QRectF& area,
                      const Style& style) {
    const Moment& moment = round.moment;
    const Rectangle rectangle = rectangleAt(snapshot, moment);
    if (moment.stage < Stage::Incidence) {
        drawStrip(scene, stripOfRound(rectangle, round, style), area, style);
        return;
    }
    const bool showsIncidence = moment.stage == Stage::Incidence || round.showsBlocks;
    const bool showsProduct = moment.stage == Stage::Combine;
    const std::vector<Panel> all = roundPanels(snapshot, moment.round, style);
    std::vector<Panel> panels;
    if (showsIncidence)
        panels.push_back(all[1]);
    if (showsProduct)
        panels.push_back(all[2]);
    for (Panel& panel : panels)
        panel.sign = {};
    const std::vector<CellMap> maps = drawPanels(scene, panels, area, style).maps;
    if (showsIncidence)
        markIncidence(scene, maps.front(), round, rectangle, style);
    if (!showsProduct)
        return;
    veilWhatIsToCome(scene, maps.back(), round, style);
    markSelectedColumn(scene, maps.back(), moment.column, style);
}

} // namespace qbqo
