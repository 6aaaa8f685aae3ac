#include "round_scene.h"

#include "round_words.h"
#include "ui/model/strings.h"
#include "ui/scene/cells.h"
#include "ui/scene/colour_bar.h"

namespace qbqo {
namespace {

constexpr int allRowsUpTo = 32;

bool holds(const std::vector<int>& sorted, int row) {
    return std::ranges::binary_search(sorted, row);
}

// Ones cancel in pairs; where an odd number meet, the first is the one left over.
bool cancels(const ColumnStep& step, int source, int row) {
    return !holds(step.result, row) || std::any_of(step.sources.begin(), step.sources.begin() + source,
                                                   [&](const auto& earlier) { return holds(earlier, row); });
}

// The source columns and the new one, laid on their sides so that they can be read as a sum.
Strip sumStrip(const std::vector<int>& rows, const QString& title, Prime p, const Moment& moment,
               const ColumnStep& step, const Style& style) {
    std::vector<int> sources = shownRows(static_cast<int>(step.members.size()));
    if (step.members.size() > step.sources.size())
        sources.pop_back();

    Strip strip{plain(title.arg(moment.column)),
                {},
                static_cast<int>(rows.size()),
                0,
                plain(rows.empty() ? 0 : rows[std::min<std::size_t>(40, rows.size() - 1)])};
    for (const int source : sources)
        strip.rowLabels.push_back(source < 0 ? plain("…")
                                             : math((source > 0 ? sumSign(p) + ' ' : "") +
                                                    productMarkup(moment.round - 1, step.members[source])));
    strip.rowLabels.push_back(math("= " + productMarkup(moment.round, moment.column)));
    strip.columnLabel = [rows](int column) { return plain(rows[column]); };
    strip.cell = [rows, sources, &step, ink = style.ink, concealed = style.concealed](int index,
                                                                                      int column) -> StripCell {
        const int row = rows[column];
        if (index == std::ssize(sources) && concealed)
            return {plain("?"), ink.wash};
        if (index == std::ssize(sources))
            return holds(step.result, row) ? StripCell{plain(1), ink.selected}
                                           : StripCell{{}, blend(ink.wash, ink.selected, 0.18)};
        if (sources[index] < 0)
            return {plain("…")};
        if (!holds(step.sources[sources[index]], row))
            return {{}, ink.wash};
        const bool gone = !concealed && cancels(step, sources[index], row);
        return {plain(1), gone ? ink.wash : ink.source, gone};
    };
    return strip;
}

// Rows of zeros are left out when the whole column would not fit, so that they never push the ones out of view.
void drawSum(Scene& scene, const Blueprint& blueprint, const Moment& moment, const ColumnStep& step, const QRectF& area,
             const Style& style) {
    const int n = blueprint.n;
    const bool isModuloTwo = blueprint.p == 2;
    std::vector<int> rows(std::min(n, allRowsUpTo));
    std::iota(rows.begin(), rows.end(), 0);
    Strip strip = sumStrip(rows,
                           isModuloTwo ? tr("Column %1, on its side: ones cancel in pairs")
                                       : tr("Column %1, on its side: no two ones meet"),
                           blueprint.p, moment, step, style);
    if (n > allRowsUpTo || !showsEveryColumn(strip, area.width(), style)) {
        rows.clear();
        std::ranges::set_union(step.result, step.cancelled, std::back_inserter(rows));
        strip = sumStrip(rows,
                         isModuloTwo ? tr("Column %1, at the rows with a one: pairs cancel")
                                     : tr("Column %1, at the rows with a one"),
                         blueprint.p, moment, step, style);
    }
    drawStrip(scene, strip, area, style);
}

// In a low window it gives up its margins, and then its place.
void drawExplanation(Scene& scene, const Text& words, const QRectF& area, const Style& style) {
    const double em = style.font.size;
    if (const QRectF inside = area.adjusted(em, 1.5 * em, -em, 0);
        paragraphHeight(words, inside.width(), style.font) <= inside.height())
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
    const double side = map.cellSide();
    const double least = std::max(side, rows.size() <= 32 ? 3 * style.hairline() : 0);
    Boxes boxes{{}, colour};
    Label ones{
        plain(1), {}, {style.font.family, std::min(0.56 * side, 2 * style.font.size)}, inkOn(colour), Align::Centre};
    for (const int row : rows) {
        ones.anchors << map.rectOf(Cell{row, column}).center();
        boxes.rects << QRectF(ones.anchors.back() - QPointF(least, least) / 2, QSizeF(least, least));
    }
    if (least >= std::max(style.pixel, style.dot))
        scene.items.emplace_back(boxes);
    if (ones.font.size >= std::max(0.68 * style.font.size, style.leastText))
        scene.items.emplace_back(ones);
}

void markSources(Scene& scene, const CellMap& map, const ColumnStep& step, const Style& style) {
    for (int source = 0; source < std::ssize(step.sources); ++source) {
        const int column = step.members[source];
        paintOnes(scene, map, column, step.sources[source], style.ink.source, style);
        highlight(scene, map.columnRect(column), style.ink.source, style);
    }
    for (int source = 0; source < std::ssize(step.sources) && map.cellSide() >= 0.6 * style.font.size; ++source) {
        for (const int row : step.sources[source]) {
            if (cancels(step, source, row) && !style.concealed) {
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
    for (int column = 0; column < shape.span && shape.n <= mostPaintedSize; ++column)
        paintOnes(
            scene, map, column, rectangle.members(column),
            blockColour(shape, column, selected, style.ink).value_or(blend(style.ink.rule, style.ink.paper, 0.25)),
            style);
}

void markIncidence(Scene& scene, const CellMap& map, const RoundScene& round, const Rectangle& rectangle,
                   const Style& style) {
    const auto& [number, stage, column] = round.moment;
    if (round.showsBlocks && stage >= Stage::Incidence) { // A question about the blocks is asked of M, so M stays.
        if (!style.concealed)
            paintBlocks(scene, map, rectangle, column, style);
    } else if (stage < Stage::Incidence || (stage == Stage::Incidence && style.concealed)) {
        veilColumns(scene, map, 0, style);
    } else {
        paintOnes(scene, map, column, rectangle.members(column), style.ink.source, style);
        highlight(scene, map.columnRect(column), style.ink.selected, style);
        scene.addToKey({Mark::Frame, plain(tr("selected column")), style.ink.selected});
        scene.addToKey({Mark::Bars, plain(tr("what it is made from")), style.ink.source});
    }
}

void veilWhatIsToCome(Scene& scene, const CellMap& product, const RoundScene& round, const Style& style) {
    if (round.moment.stage < Stage::Combine || style.concealed)
        veilColumns(scene, product, 0, style);
    else if (round.columnByColumn)
        veilColumns(scene, product, round.moment.column + 1, style);
}

void markPanels(Scene& scene, const std::vector<CellMap>& maps, const RoundScene& round, const Rectangle& rectangle,
                const Style& style) {
    const int column = round.moment.column;
    markIncidence(scene, maps[1], round, rectangle, style);
    veilWhatIsToCome(scene, maps[2], round, style);
    if (round.moment.stage != Stage::Combine || round.step == nullptr)
        return;
    markSources(scene, maps[0], *round.step, style);
    if (!style.concealed)
        paintOnes(scene, maps[2], column, round.step->result, style.ink.selected, style);
    highlight(scene, maps[2].columnRect(column), style.ink.selected, style);
}

bool hidesRows(const Moment& moment, const Style& style) {
    return moment.stage == Stage::Permutation || (moment.stage == Stage::Rectangle && style.concealed);
}

bool paintsBlocks(const RoundScene& round, const Style& style) {
    return round.showsBlocks && !hidesRows(round.moment, style) && !style.concealed;
}

Strip stripOfRound(const Rectangle& rectangle, const RoundScene& round, const Style& style) {
    const Moment& moment = round.moment;
    const bool named = moment.stage >= Stage::Incidence;
    Strip strip = rectangleStrip(rectangle, moment.round, style, named ? std::optional(moment.column) : std::nullopt,
                                 hidesRows(moment, style) ? std::nullopt : std::optional(round.turned));
    if (round.showsBlocks && !hidesRows(moment, style)) {
        strip.cell = [isPainted = paintsBlocks(round, style), plainCell = strip.cell, shape = rectangle.shape(),
                      selected = moment.column, ink = style.ink](int row, int column) {
            StripCell cell = plainCell(row, column);
            if (cell.fill.isValid())
                cell.fill = isPainted ? blockColour(shape, column, selected, ink).value_or(ink.wash) : ink.wash;
            return cell;
        };
    }
    if (named)
        strip.title = strip.title + math(tr(", with $C_{%1}$").arg(moment.column));
    return strip;
}

//   Usual:  rectangle | sum       Wide:  rectangle | ▢ × ▢ = ▢      Narrow:  rectangle
//            ▢  ×  ▢  =  ▢                  sum    |                            sum
//                                                                            ▢ × ▢ = ▢
struct Places {
    QRectF rectangle, sum, panels;
};

constexpr double headingEms = 2.1;
constexpr double formulaEms = 2.5;
constexpr double narrowEms = 40;
constexpr double panelTrimEms = 3.4; ///< A panel's title and indices.
constexpr double mostBandShare = 0.42;

double bandHeight(const Shape& shape, const Style& style) {
    const int sourceRows = std::max(3, static_cast<int>(shownRows(shape.k).size()));
    return stripHeight(sourceRows + 1, style);
}

double barRoom(int n, double side, const Style& style) {
    return showsDensity(n, false, side, style) ? colourBarHeight(style) + style.font.size / 2 : 0;
}

Places divide(const QRectF& area, const Shape& shape, const Style& style) {
    const double em = style.font.size;
    const double wanted = bandHeight(shape, style);
    if (area.width() < narrowEms * em && area.height() > 2 * wanted + area.width() / 3) {
        const QRectF upper(area.left(), area.top(), area.width(), wanted);
        return {upper, upper.translated(0, wanted), area.adjusted(0, 2 * wanted + em / 2, 0, 0)};
    }

    const double spare = area.height() - area.width() / 3 - 1.5 * em - barRoom(shape.n, area.width() / 3, style);
    const double band = std::clamp(spare, std::min(wanted, mostBandShare * area.height()), 1.4 * wanted);
    const double sideUnderBand = area.height() - band - panelTrimEms * em;

    constexpr int mostColumnsAside = 18;
    const double aside = std::max(0.3 * area.width(), (1.35 * std::min(shape.n, mostColumnsAside) + 4) * em);
    const double sideBeside = std::min((area.width() - aside) / 3, area.height()) - 3 * em;
    if (sideBeside > 1.1 * sideUnderBand) {
        const QRectF upper(area.left(), area.top(), aside, (area.height() - em) / 2);
        return {upper, upper.translated(0, upper.height() + em), area.adjusted(aside + em, 0, 0, 0)};
    }
    const QRectF left(area.left(), area.top(), (area.width() - em) / 2, band);
    return {left, left.translated(left.width() + em, 0), area.adjusted(0, band + 0.4 * em, 0, 0)};
}

} // namespace

double stepHeight(const Snapshot& snapshot, const Moment& moment, double width, const Style& style) {
    const double em = style.font.size;
    if (moment.isClosing()) {
        constexpr double wordsAndKeysEms = 11;
        const double side = width / (moment.stage == Stage::Multiply ? 3 : 2);
        return side + (headingEms + wordsAndKeysEms) * em + barRoom(snapshot.size(), side, style);
    }
    const int bands = width < narrowEms * em ? 2 : 1;
    return (headingEms + formulaEms + 1.5) * em + bands * bandHeight(snapshot.construction->shape, style) + width / 3 +
           barRoom(snapshot.size(), width / 3, style);
}

void drawHeading(Scene& scene, const Text& heading, QRectF& area, const Style& style) {
    if (!style.parts.titles)
        return;
    scene.write(scene.titleOr(heading), {area.center().x(), area.top() + 0.8 * style.font.size},
                style.font.scaled(style.sharesKey ? 0.95 : 1.25), style.ink.text, Align::Centre, area.width());
    area.setTop(area.top() + (style.sharesKey ? 0.8 : 1) * headingEms * style.font.size);
}

RoundMaps drawRound(Scene& scene, const Snapshot& snapshot, const RoundScene& round, QRectF area, const Style& style) {
    const Moment& moment = round.moment;
    const Construction& built = *snapshot.construction;
    const Rectangle rectangle(built.shape, built.firstRows[moment.round - 1]);
    const double em = style.font.size;
    drawHeading(scene, headingOf(snapshot, moment), area, style);

    const Font formulaFont = style.font.scaled(1.2);
    const bool showsM = round.showsBlocks && moment.stage == Stage::Incidence;
    const std::vector<Text> formulas = formulasOf(snapshot, moment, round.step, style.concealed && !showsM);
    const auto fitting = std::find_if(formulas.begin(), formulas.end() - 1,
                                      [&](const Text& text) { return widthOf(text, formulaFont) <= area.width(); });
    scene.write(*fitting, {area.center().x(), area.bottom() - em}, formulaFont, style.ink.text, Align::Centre,
                area.width());
    area.setBottom(area.bottom() - formulaEms * em);

    const Places places = divide(area, built.shape, style);
    const bool named = moment.stage >= Stage::Incidence;
    RoundMaps maps{drawStrip(scene, stripOfRound(rectangle, round, style), places.rectangle, style)};
    if (named && (!round.showsBlocks || moment.stage == Stage::Combine))
        highlight(scene, maps.rectangle.columnRect(moment.column), style.ink.selected, style);
    if (moment.stage == Stage::Combine && round.step != nullptr)
        drawSum(scene, built.blueprint, moment, *round.step, places.sum, style);
    else
        drawExplanation(scene,
                        paintsBlocks(round, style) ? explanationOfBlocks(built.shape, colouredBlocks(style.ink))
                                                   : explanationOf(snapshot, moment),
                        places.sum, style);

    Style panelStyle = style;
    panelStyle.parts.indices =
        style.parts.indices && places.panels.width() >= 30 * em + 3 * widthOf(plain(snapshot.size() - 1), style.font);
    maps.panels =
        drawPanels(scene, roundPanels(snapshot, moment.round, style), places.panels, panelStyle, {.columns = 3}).maps;
    markPanels(scene, maps.panels, round, rectangle, style);
    return maps;
}

void drawRoundInBrief(Scene& scene, const Snapshot& snapshot, const RoundScene& round, const QRectF& area,
                      const Style& style) {
    const Moment& moment = round.moment;
    const Rectangle rectangle(snapshot.construction->shape, snapshot.construction->firstRows[moment.round - 1]);
    if (moment.stage < Stage::Incidence) {
        drawStrip(scene, stripOfRound(rectangle, round, style), area, style);
        return;
    }
    const bool showsIncidence = moment.stage == Stage::Incidence || round.showsBlocks;
    const bool showsProduct = moment.stage == Stage::Combine;
    const std::vector<Panel> all = roundPanels(snapshot, moment.round, style);
    std::vector<Panel> panels(all.begin() + (showsIncidence ? 1 : 2), all.begin() + (showsProduct ? 3 : 2));
    for (Panel& panel : panels)
        panel.sign = {};
    const std::vector<CellMap> maps = drawPanels(scene, panels, area, style).maps;
    if (showsIncidence)
        markIncidence(scene, maps.front(), round, rectangle, style);
    if (!showsProduct)
        return;
    veilWhatIsToCome(scene, maps.back(), round, style);
    highlight(scene, maps.back().columnRect(moment.column), style.ink.selected, style);
    scene.addToKey({Mark::Frame, plain(tr("selected column")), style.ink.selected});
}

} // namespace qbqo
