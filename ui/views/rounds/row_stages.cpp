// The first two stages of a round: the numbers are shuffled into a row, and copies of it rotate into a rectangle.

#include "rectangle_strip.h"
#include "round_layout.h"
#include "round_words.h"
#include "staging.h"
#include "ui/model/strings.h"
#include "ui/scene/motion.h"

#include <cmath>

namespace qbqo {
namespace {

bool showsColumn(const StripMap& map, int column) {
    return column >= map.firstColumn() && column < map.endColumn();
}

/// Numbers that cross each other do so at different depths: the farther one goes, the lower it swings.
void drawSwing(Scene& scene, const TileFace& face, const StripMap& map, int from, int to, double share, double deepest,
               const Style& style) {
    Tile tile = between(map.tileAt(0, from), map.tileAt(0, to), eased(shareWithin(share, 0.15, 0.85)));
    if (from != to) {
        const double reach = std::min(1.0, std::abs(to - from) / map.count);
        const double depth = deepest * (to > from ? between(0.15, 0.5, reach) : between(0.65, 1.0, reach));
        const double lowered = eased(shareWithin(std::min(share, 1 - share), 0, 0.3));
        tile = tile.scaled(1 - 0.3 * lowered);
        tile.rect.translate(0, depth * lowered);
        if (tile.textSize > 0) // An edge, for where two of them overlap.
            scene.fill(style.snapped(tile.rect), blend(style.ink.paper, style.ink.faint, lowered));
    }
    drawTile(scene, face, tile, style);
}

/// Each number starts at the place of its own name. One that the row lacks shrinks away there.
void drawShuffle(Scene& scene, const Staging& staging, const StripPiece& row, double share, double deepest) {
    const FirstRow& numbers = staging.snapshot.construction->firstRows[staging.moment().round - 1];
    const StripMap& map = row.map;
    const Style& style = staging.style;
    std::vector<bool> hasLeft(map.endColumn() - map.firstColumn());
    for (int place = 0; place < std::ssize(numbers); ++place) {
        const int number = numbers[place];
        const bool leaves = showsColumn(map, number) && !hasLeft[number - map.firstColumn()];
        if (leaves)
            hasLeft[number - map.firstColumn()] = true;
        if (!leaves && !showsColumn(map, place))
            continue;
        TileFace face = row.strip.cell(0, place);
        face.fill = blend(style.ink.wash, face.fill, eased(shareWithin(share, 0.8, 1)));
        drawSwing(scene, face, map, number, place, share, deepest, style);
    }
    for (int number = map.firstColumn(); number < map.endColumn(); ++number) {
        if (!hasLeft[number - map.firstColumn()])
            drawTile(scene, {plain(number), style.ink.wash}, map.tileAt(0, number).scaled(1 - eased(share)), style);
    }
}

void stagePermutation(Tableau& tableau, const Staging& staging, QRectF area) {
    const Style& style = staging.style;
    const double share = staging.progress(Movement::Shuffle);
    StripPiece& row = *tableau.strip;
    row.strip.rowLabels.resize(1);
    row.strip.title = math(tr("First row $R$ of round %1").arg(staging.moment().round));

    // The row stands a little above the middle, since the numbers swing under it.
    row.map = placeStrip(row.strip, area, style);
    const double drop = 0.3 * (area.bottom() - row.map.rect.bottom());
    area.setTop(area.top() + drop);
    row.map.rect.translate(0, drop);
    tableau.maps.rectangle = row.map;
    if (share <= 0) {
        row.strip.title = plain(tr("The numbers 0 to %1, in order").arg(staging.shape().n - 1));
        row.strip.cell = [wash = style.ink.wash](int, int column) { return TileFace{plain(column), wash}; };
    } else if (share < 1) {
        const double deepest = std::min(area.bottom() - row.map.rect.bottom(), 3 * row.map.rowHeight);
        drawShuffle(tableau.over, staging, row, share, deepest);
        row.strip.cell = [](int, int) { return TileFace(); };
    }
    if (share < 1)
        row.strip.rowLabels = {{}};
    drawStripTitle(tableau.words, row.strip, area, style);
}

/// A copy of one row drops to another, and then slides left like a belt: what leaves at the left comes in at the right.
void drawRotatingCopy(Scene& scene, const Staging& staging, const StripPiece& rectangle, int index, double share) {
    const Shape& shape = staging.shape();
    const std::vector<int> rows = shownRows(shape.k);
    const int above = rows[index - 1] == rowsLeftOut ? index - 2 : index - 1;
    const auto distance = static_cast<double>(qint64{rows[index] - rows[above]} * shape.rot % shape.span);
    const double level = between(above, index, eased(shareWithin(share, 0, 0.35)));
    const double slid = distance * eased(shareWithin(share, 0.4, 1));

    StripMap belt = rectangle.map; // Columns that pass through are no part of it.
    belt.count = std::min(belt.count, shape.span - belt.first);
    if (belt.count <= 0)
        return;
    belt.rect.setWidth(rectangle.map.rect.width() * belt.count / rectangle.map.count);
    const auto first = static_cast<int>(belt.first + slid);
    for (int column = first; column <= first + belt.count; ++column)
        drawTile(scene, rectangle.strip.cell(above, column % shape.span), belt.tileAt(level, column - slid),
                 staging.style);
}

void stageRectangle(Tableau& tableau, const Staging& staging, const QRectF& area) {
    StripPiece& rectangle = *tableau.strip;
    const std::vector<int> rows = shownRows(staging.shape().k);
    const int copies = static_cast<int>(rows.size()) - 1;
    const double share = staging.progress(Movement::Rotate);
    if (staging.style.concealed)
        rectangle.strip.title = math(tr("First row $R$ of round %1").arg(staging.moment().round));
    drawStripTitle(tableau.words, rectangle.strip, area, staging.style);
    if (share >= 1 || copies == 0)
        return;
    const int running = 1 + runningTurn(share, copies);
    const double shareOfCopy = shareOfTurn(share, running - 1, copies);
    int rowsInPlace = running;
    if (rows[running] == rowsLeftOut)
        rowsInPlace += shareOfCopy > 0.3 ? 1 : 0;
    else if (shareOfCopy > 0)
        drawRotatingCopy(tableau.over, staging, rectangle, running, shareOfCopy);

    const int labelledRows = running + (shareOfCopy > 0.35 ? 1 : 0);
    std::fill(rectangle.strip.rowLabels.begin() + labelledRows, rectangle.strip.rowLabels.end(), Text());
    rectangle.strip.cell = [whole = rectangle.strip.cell, rowsInPlace](int row, int column) {
        return row < rowsInPlace ? whole(row, column) : TileFace();
    };
}

} // namespace

Tableau rowStage(const Staging& staging) {
    const bool isPermutation = staging.moment().stage == Stage::Permutation;
    std::vector<Text> instances;
    if (staging.progress(Movement::Shuffle) >= 1)
        instances = formulasOf(staging.snapshot, staging.moment(), nullptr, staging.style.concealed);
    QRectF area = staging.area;
    Tableau tableau = framedTableau(staging, instances, area);
    if (!staging.style.isBrief) {
        const RowLayout layout = layOutRows(area, staging.style);
        addContext(tableau, staging, layout.context);
        area = layout.rectangle;
    }
    addRectangle(tableau, staging, area, 0);
    if (isPermutation)
        stagePermutation(tableau, staging, area);
    else
        stageRectangle(tableau, staging, area);
    if (!isPermutation && !staging.state.showsBlocks && !staging.style.isBrief)
        tableau.words.addToKey(
            {Mark::Bars, math(tr("the first entry of $R$, in each row")), firstNumberTint(staging.style.ink)});
    drawKeyLine(tableau, staging);
    return tableau;
}

} // namespace qbqo
