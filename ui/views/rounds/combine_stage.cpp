// The last stage of a round: each column of M names the columns of Before that add up to a column of After.

#include "column_sum.h"
#include "known_sums.h"
#include "matrix_marks.h"
#include "rectangle_strip.h"
#include "round_layout.h"
#include "round_words.h"
#include "ui/model/strings.h"
#include "ui/scene/motion.h"

namespace qbqo {
namespace {

using SharedStep = std::shared_ptr<const ColumnStep>;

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

void markSources(Scene& scene, const CellMap& map, const Staging& staging, const ColumnStep& step, double strength) {
    const Style& style = staging.style;
    const double named = strength * eased(shareWithin(staging.progress(Movement::Name), 0.7, 1));
    for (int source = 0; source < std::ssize(step.sources); ++source)
        paintOnes(scene, map, step.members[source], step.sources[source], style.ink.source, style, named);
    if (staging.progress(Movement::Stack) >= 1 && strength > 0.5)
        crossOutCancelled(scene, map, step, style);
    for (int source = 0; source < std::ssize(step.sources); ++source)
        highlight(scene, map.columnRect(step.members[source]), style.ink.source, style, named);
}

void markProduct(Scene& scene, const Panel& panel, const CellMap& map, const Staging& staging, const SharedStep& step,
                 double strength) {
    const Style& style = staging.style;
    const int n = staging.shape().n;
    const int column = staging.moment().column;
    if (style.concealed) {
        veil(scene, map.rect, style);
    } else {
        if (step)
            paintOnes(scene, map, column, step->result, style.ink.selected, style, strength);
        QRegion toCome = staging.sweep.toCome();
        if (staging.state.columnByColumn)
            toCome = QRect(column + 1, 0, n - column - 1, n);
        if (staging.progress(Movement::Land) < 1)
            toCome += QRect(column, 0, 1, n);
        coverCells(scene, panel, map, toCome, style);
    }
    highlight(scene, map.columnRect(column), style.ink.selected, style, strength);
}

/// Each one of M's column takes the number of its row, and carries it to the head of that column of Before.
void drawNaming(Tableau& tableau, const Staging& staging, const ColumnStep& step, double share) {
    const Style& style = staging.style;
    const CellMap& before = tableau.maps.panels[BeforePanel];
    for (const int source : shownRows(static_cast<int>(step.members.size()))) {
        if (source == rowsLeftOut)
            continue;
        const int member = step.members[source];
        const Tile one = tileOfCell(tableau.maps.panels[IncidencePanel], {member, staging.moment().column}, style);
        Tile head = legibleTileAt(before.columnRect(member).center(), before, style);
        head.rect.moveBottom(before.rect.top());
        const Tile tile = between(one, head, eased(shareWithin(share, 0, 0.7)));
        drawTile(tableau.over, {plain(member), style.ink.source}, tile.scaled(1 - eased(shareWithin(share, 0.85, 1))),
                 style);
    }
}

void ringCell(Scene& scene, const CellMap& map, Cell cell, const Style& style) {
    const QPointF centre = map.rectOf(cell).center();
    const double radius = std::max(0.5 * map.cellSide(), 0.3 * style.font.size);
    scene.items.emplace_back(Discs{{centre}, radius, style.ink.paper, 5 * style.hairline()});
    scene.items.emplace_back(Discs{{centre}, radius, style.ink.rows, 3 * style.hairline()});
}

void ringSourcesOf(Tableau& tableau, const Staging& staging, Cell cell) {
    std::vector<int> members = staging.rectangle().members(cell.column);
    members.resize(std::min(members.size(), ColumnStep::maxSources));
    for (const int member : members)
        ringCell(tableau.over, tableau.maps.panels[BeforePanel], {cell.row, member}, staging.style);
    ringCell(tableau.over, tableau.maps.panels[AfterPanel], cell, staging.style);
}

void addIncidenceMarks(Piece& incidence, const Staging& staging) {
    incidence.mark = [&staging](Scene& scene, const CellMap& map, double strength) {
        markIncidence(scene, map, staging, strength);
        highlight(scene, map.columnRect(staging.moment().column), staging.style.ink.selected, staging.style, strength);
    };
}

void addProductMarks(Piece& after, const Staging& staging, const SharedStep& step) {
    after.mark = [&staging, panel = after.panel, step](Scene& scene, const CellMap& map, double strength) {
        markProduct(scene, panel, map, staging, step, strength);
    };
}

Tableau combineInBrief(const Staging& staging) {
    QRectF area = staging.area;
    Tableau tableau = framedTableau(staging, {}, area);
    if (staging.state.showsBlocks) {
        addRoundPieces(tableau, staging, {IncidencePanel, AfterPanel}, area, false);
        addIncidenceMarks(tableau.pieces.front(), staging);
    } else {
        addRoundPieces(tableau, staging, {AfterPanel}, area, false);
    }
    addProductMarks(tableau.pieces.back(), staging, nullptr);
    addSelectedColumnKey(tableau.words, staging);
    return tableau;
}

/// The cell that is pointed at, where it has been made.
std::optional<Cell> pointedCell(const Staging& staging) {
    const std::optional<Cell> cell = staging.state.pointed;
    if (!cell || staging.state.at < 1 || staging.style.concealed)
        return std::nullopt;
    if (staging.state.columnByColumn && cell->column > staging.moment().column)
        return std::nullopt;
    return cell;
}

std::vector<Text> instancesOf(const Staging& staging, const ColumnStep* step) {
    if (staging.sweep.running())
        return {plain(tr("The other columns follow in the same way."))};
    return formulasOf(staging.snapshot, staging.moment(), step, staging.style.concealed);
}

/// Pointing shows the cell's own sum. It is no new step, so a screen reader keeps the step's words.
Tableau framedCombine(const Staging& staging, const ColumnStep* step, QRectF& area) {
    QRectF whole = area;
    Tableau tableau = framedTableau(staging, instancesOf(staging, step), area);
    if (const std::optional<Cell> pointed = pointedCell(staging)) {
        const std::vector<Text> sums = formulasOfCell(staging.snapshot, staging.moment().round, *pointed);
        tableau.words.items = framedTableau(staging, sums, whole).words.items;
    }
    return tableau;
}

void addSum(Tableau& tableau, const Staging& staging, const ColumnStep& step, const CombineLayout& layout) {
    if (layout.bench > 0) {
        drawUprightSum(tableau, staging, step);
        if (!layout.aside.isEmpty())
            drawExplanation(tableau.words, staging, layout.aside);
    } else {
        drawSumOnItsSide(tableau, staging, step, layout.aside);
    }
    if (const double named = staging.progress(Movement::Name); isUnderWay(named))
        drawNaming(tableau, staging, step, named);
}

} // namespace

Tableau combineStage(const Staging& staging) {
    const Style& style = staging.style;
    if (style.isBrief)
        return combineInBrief(staging);
    const Moment& moment = staging.moment();
    const SharedStep step = staging.state.findsSums ? findSum(staging.snapshot, moment.round, moment.column)
                                                    : knownSum(staging.snapshot, moment.round, moment.column);
    QRectF area = staging.area;
    Tableau tableau = framedCombine(staging, step.get(), area);
    const CombineLayout layout = layOutCombine(area, staging.shape(), style);
    addRectangle(tableau, staging, layout.rectangle, 1);
    drawStripTitle(tableau.words, tableau.strip->strip, layout.rectangle, style);
    tableau.strip->framed = moment.column;
    addRoundPieces(tableau, staging, {IncidencePanel}, layout.incidence, true);
    addIncidenceMarks(tableau.pieces.back(), staging);
    addRoundPieces(tableau, staging, {BeforePanel, AfterPanel}, layout.products, false, layout.bench);
    addProductMarks(tableau.pieces.back(), staging, step);

    if (step) {
        std::prev(tableau.pieces.end(), 2)->mark = [&staging, step](Scene& scene, const CellMap& map, double strength) {
            markSources(scene, map, staging, *step, strength);
        };
        addSum(tableau, staging, *step, layout);
    } else {
        tableau.words.excuse(plain(tr("Finding the columns that make column %1…").arg(moment.column)),
                             layout.aside.isEmpty() ? layout.products : layout.aside, style);
    }
    if (const std::optional<Cell> pointed = pointedCell(staging))
        ringSourcesOf(tableau, staging, *pointed);
    addSelectionKeys(tableau.words, staging);
    drawKeyLine(tableau, staging);
    return tableau;
}

} // namespace qbqo
