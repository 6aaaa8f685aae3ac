// The third stage of a round: the numbers in each column of the rectangle fly to their rows of M.

#include "matrix_marks.h"
#include "rectangle_strip.h"
#include "round_layout.h"
#include "round_words.h"
#include "ui/scene/motion.h"

namespace qbqo {
namespace {

/// A number flies to the head of the row that it names, runs along that row to its column, and there becomes a one.
void drawFlight(Scene& scene, const Staging& staging, const Tableau& tableau, int index, int column, double share) {
    const Style& style = staging.style;
    const StripPiece& rectangle = *tableau.strip;
    const CellMap& incidence = tableau.maps.panels[IncidencePanel];
    const int row = shownRows(staging.shape().k)[index];
    if (row == rowsLeftOut || row >= staging.rectangle().height(column) || share <= 0)
        return;
    const Cell goal{staging.rectangle().at(row, column), column};
    const Tile overGoal = legibleTileAt(incidence.rectOf(goal).center(), incidence, style);
    const bool isSelected = column == staging.moment().column;
    Tile head = overGoal;
    if (isSelected) // The others go straight there.
        head.rect.moveRight(incidence.rect.left() - style.hairline());
    const double flown = eased(shareWithin(share, 0, isSelected ? 0.5 : 0.75));
    const double along = eased(shareWithin(share, 0.55, 0.85));
    const double landed = eased(shareWithin(share, 0.85, 1));
    Tile tile = between(rectangle.map.tileAt(index, column), head, flown);
    tile = between(tile, overGoal, along);
    tile = between(tile, tileOfCell(incidence, goal, style), landed);

    TileFace face = rectangle.strip.cell(index, column);
    if (style.concealed || (!isSelected && !staging.state.showsBlocks)) // In the rectangle it has no colour.
        face.fill = landed > 0.5 ? style.ink.one : style.ink.source;
    tile.textSize *= std::abs(1 - 2 * landed);
    if (landed > 0.5)
        face.text = plain(1);
    if (isSelected && share > 0.4 && share < 1)
        highlight(scene, incidence.rowRect(goal.row), style.ink.source, style, 1 - landed);
    drawTile(scene, face, tile, style);
}

void drawFlights(Tableau& tableau, const Staging& staging) {
    const ColumnSweep& sweep = staging.sweep;
    const int flights = static_cast<int>(shownRows(staging.shape().k).size());
    if (const double flown = staging.progress(Movement::Fly); flown < 1) {
        for (int index = 0; index < flights; ++index)
            drawFlight(tableau.over, staging, tableau, index, sweep.selected, shareOfTurn(flown, index, flights));
    }
    const std::optional<int> running = sweep.running();
    if (!running || sweep.n > mostSweptInDetail)
        return;
    highlight(tableau.over, tableau.strip->map.columnRect(*running), staging.style.ink.source, staging.style);
    for (int index = 0; index < flights; ++index)
        drawFlight(tableau.over, staging, tableau, index, *running, sweep.shareOfRunning());
}

void markGrowingIncidence(Scene& scene, const Panel& panel, const CellMap& map, const Staging& staging,
                          double strength) {
    const ColumnSweep& sweep = staging.sweep;
    const Style& style = staging.style;
    if (style.concealed && !staging.state.showsBlocks) {
        veil(scene, map.rect, style);
        return;
    }
    markIncidence(scene, map, staging, strength);
    QRegion toCome = sweep.toCome();
    if (staging.progress(Movement::Fly) < 1)
        toCome += QRect(sweep.selected, 0, 1, sweep.n);
    coverCells(scene, panel, map, toCome, style);
    highlight(scene, map.columnRect(sweep.selected), style.ink.selected, style,
              strength * staging.progress(Movement::Name));
}

} // namespace

Tableau incidenceStage(const Staging& staging) {
    const Style& style = staging.style;
    const bool showsBlocks = staging.state.showsBlocks;
    QRectF area = staging.area;
    Tableau tableau = framedTableau(
        staging, formulasOf(staging.snapshot, staging.moment(), nullptr, style.concealed && !showsBlocks), area);
    if (!style.isBrief) {
        const IncidenceLayout layout = layOutIncidence(area, staging.shape(), style);
        addContext(tableau, staging, layout.context);
        addRectangle(tableau, staging, layout.rectangle, eased(staging.progress(Movement::Name)));
        drawStripTitle(tableau.words, tableau.strip->strip, layout.rectangle, style);
        if (staging.progress(Movement::Name) > 0)
            tableau.strip->framed = staging.moment().column;
        area = layout.incidence;
    }
    addRoundPieces(tableau, staging, {IncidencePanel}, area, false);
    Piece& incidence = tableau.pieces.back();
    incidence.mark = [&staging, panel = incidence.panel](Scene& scene, const CellMap& map, double strength) {
        markGrowingIncidence(scene, panel, map, staging, strength);
    };
    if (!style.isBrief)
        drawFlights(tableau, staging);
    if (showsBlocks || style.concealed)
        addSelectedColumnKey(tableau.words, staging);
    else
        addSelectionKeys(tableau.words, staging);
    drawKeyLine(tableau, staging);
    return tableau;
}

} // namespace qbqo
