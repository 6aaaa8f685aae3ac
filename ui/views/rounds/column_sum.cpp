#include "column_sum.h"

#include "matrix_marks.h"
#include "rectangle_strip.h"
#include "round_layout.h"
#include "round_words.h"
#include "ui/model/strings.h"
#include "ui/scene/motion.h"

#include <cassert>
#include <numeric>

namespace qbqo {
namespace {

constexpr int allRowsUpTo = 32;
constexpr double shareOfSliding = 0.55; ///< Of a source's turn. In the rest, pairs vanish.

bool holds(const std::vector<int>& sorted, int row) {
    return std::ranges::binary_search(sorted, row);
}

/// The sources and their sum, lined up. Each has a seat, and the sum has the last.
struct Bench {
    const Staging& staging;
    const ColumnStep& step;
    std::vector<int> sources; ///< For each seat but the last. One may stand for all that are left out.
    std::vector<int> rows;    ///< Of the matrix.
    bool isUpright = false;
    std::function<Tile(int seat, int index)> tileAt;

    int sumSeat() const { return static_cast<int>(sources.size()); }
    double stacked(int seat) const { return shareOfTurn(staging.progress(Movement::Stack), seat, sumSeat()); }
};

std::vector<int> seatedSources(const ColumnStep& step) {
    std::vector<int> sources = shownRows(static_cast<int>(step.members.size()));
    if (step.members.size() > step.sources.size())
        sources.pop_back();
    return sources;
}

/// The seat of those that are left out holds their sum.
bool hasOne(const Bench& bench, int seat, int row) {
    if (bench.sources[seat] != rowsLeftOut)
        return holds(bench.step.sources[bench.sources[seat]], row);
    bool isOdd = holds(bench.step.result, row);
    for (const int source : bench.sources) {
        if (source != rowsLeftOut && holds(bench.step.sources[source], row))
            isOdd = !isOdd;
    }
    return isOdd;
}

bool sumHasOne(const Bench& bench, int seats, int row) {
    bool isOdd = false;
    for (int seat = 0; seat < seats; ++seat)
        isOdd = isOdd != hasOne(bench, seat, row);
    return isOdd;
}

/// A one is crossed out once the other of its pair has met it.
bool hasCancelled(const Bench& bench, int seat, int row) {
    if (bench.stacked(seat) < 1 || !oneCancels(bench.step, bench.sources[seat], row))
        return false;
    for (int seats = seat + 1; seats <= bench.sumSeat() && bench.stacked(seats - 1) >= 1; ++seats) {
        if (!sumHasOne(bench, seats, row))
            return true;
    }
    return bench.staging.progress(Movement::Stack) >= 1;
}

TileFace sourceFace(const Bench& bench, int seat, int row) {
    const Ink& ink = bench.staging.style.ink;
    if (bench.sources[seat] == rowsLeftOut)
        return {plain("…")};
    if (!hasOne(bench, seat, row))
        return {{}, ink.wash};
    if (hasCancelled(bench, seat, row))
        return {.text = plain(1), .fill = ink.wash, .crossed = true};
    return {plain(1), ink.source};
}

TileFace sumFace(const Bench& bench, int row) {
    const Style& style = bench.staging.style;
    if (style.concealed)
        return {plain("?"), style.ink.wash};
    const int running = runningTurn(bench.staging.progress(Movement::Stack), bench.sumSeat());
    const bool isBeingMet =
        running < bench.sumSeat() && bench.stacked(running) > shareOfSliding && hasOne(bench, running, row);
    if (sumHasOne(bench, running, row) && !isBeingMet)
        return {plain(1), style.ink.selected};
    return {{}, blend(style.ink.wash, style.ink.selected, 0.18)};
}

/// What lies on the bench, apart from what is moving.
TileFace faceAt(const Bench& bench, int seat, int index) {
    const double lifted = bench.staging.progress(Movement::Lift);
    if (lifted < 1)
        return {{}, blend(bench.staging.style.ink.paper, bench.staging.style.ink.wash, 0.6)};
    if (seat == bench.sumSeat())
        return sumFace(bench, bench.rows[index]);
    return sourceFace(bench, seat, bench.rows[index]);
}

/// An upright column travels on a card of its own, so that nothing shows between its cells.
void drawTravellingColumn(Scene& scene, const Bench& bench, const std::vector<std::pair<TileFace, Tile>>& tiles,
                          const QColor& frame) {
    const Style& style = bench.staging.style;
    if (bench.isUpright) {
        const QRectF card = style.snapped(tiles.front().second.rect | tiles.back().second.rect);
        scene.fill(card, style.ink.paper);
        scene.outline(card, frame, (frame == style.ink.rule ? 1 : 2) * style.hairline());
    }
    for (const auto& [face, tile] : tiles)
        drawTile(scene, face, tile, style);
}

void drawLifting(Scene& scene, const Bench& bench, const CellMap& before, double share) {
    const Style& style = bench.staging.style;
    for (int seat = 0; seat < bench.sumSeat(); ++seat) {
        if (bench.sources[seat] == rowsLeftOut)
            continue;
        const double moved = eased(shareOfTurn(share, seat, bench.sumSeat()));
        const int column = bench.step.members[bench.sources[seat]];
        if (moved <= 0)
            return;
        std::vector<std::pair<TileFace, Tile>> tiles;
        for (int index = 0; index < std::ssize(bench.rows); ++index) {
            const Tile from = tileOfCell(before, {bench.rows[index], column}, style);
            tiles.emplace_back(sourceFace(bench, seat, bench.rows[index]),
                               between(from, bench.tileAt(seat, index), moved));
        }
        drawTravellingColumn(scene, bench, tiles, moved < 1 ? style.ink.source : style.ink.rule);
    }
}

/// The ones of a source slide onto the sum. Where one lands on another, both turn red and shrink to nothing.
void drawStacking(Scene& scene, const Bench& bench, int seat) {
    const Style& style = bench.staging.style;
    const double slid = eased(shareWithin(bench.stacked(seat), 0, shareOfSliding));
    const double settled = eased(shareWithin(bench.stacked(seat), shareOfSliding, 1));
    if (bench.isUpright && isUnderWay(slid)) { // On a card, or they would seem to be of the columns that they pass.
        const auto columnAt = [&](int at) {
            return bench.tileAt(at, 0).rect | bench.tileAt(at, bench.rows.back()).rect;
        };
        const QRectF card = style.snapped(between(columnAt(seat), columnAt(bench.sumSeat()), slid));
        QColor paper = style.ink.paper;
        paper.setAlphaF(static_cast<float>(0.8 * shareWithin(1 - slid, 0, 0.3)));
        scene.fill(card, paper);
        scene.outline(card, style.ink.source, 2 * style.hairline());
    }
    for (int index = 0; index < std::ssize(bench.rows); ++index) {
        const int row = bench.rows[index];
        if (!hasOne(bench, seat, row))
            continue;
        const Tile tile = between(bench.tileAt(seat, index), bench.tileAt(bench.sumSeat(), index), slid);
        if (settled > 0 && sumHasOne(bench, seat, row))
            drawTile(scene, {plain(1), style.ink.alarm, true}, tile.scaled(1.25 * (1 - settled * settled)), style);
        else
            drawTile(scene, {plain(1), blend(style.ink.source, style.ink.selected, settled)}, tile, style);
    }
}

void drawLanding(Scene& scene, const Bench& bench, const CellMap& after, double share) {
    const Style& style = bench.staging.style;
    std::vector<std::pair<TileFace, Tile>> tiles;
    for (int index = 0; index < std::ssize(bench.rows); ++index) {
        const Tile goal = tileOfCell(after, {bench.rows[index], bench.staging.moment().column}, style);
        tiles.emplace_back(sumFace(bench, bench.rows[index]),
                           between(bench.tileAt(bench.sumSeat(), index), goal, eased(share)));
    }
    drawTravellingColumn(scene, bench, tiles, style.ink.selected);
}

void drawTravellers(Tableau& tableau, const Bench& bench) {
    const Staging& staging = bench.staging;
    if (const double share = staging.progress(Movement::Lift); isUnderWay(share))
        drawLifting(tableau.over, bench, tableau.maps.panels[BeforePanel], share);
    if (const double share = staging.progress(Movement::Stack); isUnderWay(share))
        drawStacking(tableau.over, bench, runningTurn(share, bench.sumSeat()));
    if (const double share = staging.landed(); isUnderWay(share))
        drawLanding(tableau.over, bench, tableau.maps.panels[AfterPanel], share);
}

std::vector<int> firstRows(int count) {
    std::vector<int> rows(count);
    std::iota(rows.begin(), rows.end(), 0);
    return rows;
}

/// More than any strip can show.
std::vector<int> firstRowsWithOnes(const ColumnStep& step) {
    constexpr std::size_t most = 256;
    const auto head = [&](const std::vector<int>& all) { return std::span(all).first(std::min(most, all.size())); };
    std::vector<int> rows;
    std::ranges::set_union(head(step.result), head(step.cancelled), std::back_inserter(rows));
    rows.resize(std::min(most, rows.size()));
    return rows;
}

Text sourceLabel(const Bench& bench, int source) {
    if (source == rowsLeftOut)
        return plain("…");
    const QString name = productMarkup(bench.staging.moment().round - 1, bench.step.members[source]);
    if (source == 0)
        return math(name);
    return math(sumSign(bench.staging.snapshot.recipe.blueprint.p) + ' ' + name);
}

/// Each of the bench's rows of the matrix is a column of the strip.
Strip sumStrip(const Bench& bench, const QString& title) {
    assert(!bench.rows.empty());
    constexpr std::size_t farthestInView = 40;
    const Moment& moment = bench.staging.moment();
    Strip strip{.title = plain(title.arg(moment.column)),
                .columns = static_cast<int>(bench.rows.size()),
                .widest = plain(bench.rows[std::min(farthestInView, bench.rows.size() - 1)]),
                .columnLabel = [&bench](int index) { return plain(bench.rows[index]); },
                .cell = [&bench](int seat, int index) { return faceAt(bench, seat, index); }};
    for (const int source : bench.sources)
        strip.rowLabels.push_back(sourceLabel(bench, source));
    strip.rowLabels.push_back(math("= " + productMarkup(moment.round, moment.column)));
    return strip;
}

/// Over each seat stands the number of its column, and between the seats the signs of the sum.
void labelUprightBench(Scene& scene, const Bench& bench) {
    const Staging& staging = bench.staging;
    const Style& style = staging.style;
    const QRectF first = bench.tileAt(0, 0).rect;
    const QRectF last = bench.tileAt(bench.sumSeat(), staging.shape().n - 1).rect;
    const double pitch = benchPitch * first.width();
    const Font number{style.font.family, std::min(0.9 * style.font.size, 0.75 * pitch)};
    const Font sign{style.font.family, std::min(style.font.size, 1.1 * (pitch - first.width()))};
    for (int seat = 0; seat <= bench.sumSeat(); ++seat) {
        const double middle = bench.tileAt(seat, 0).rect.center().x();
        scene.outline(style.snapped(bench.tileAt(seat, 0).rect | bench.tileAt(seat, staging.shape().n - 1).rect),
                      style.ink.rule, style.hairline());
        Text name = plain(staging.moment().column);
        if (seat < bench.sumSeat())
            name = bench.sources[seat] == rowsLeftOut ? Text() : plain(bench.step.members[bench.sources[seat]]);
        if (style.parts.indices && number.size >= style.leastText)
            scene.label(name, {middle, first.top() - 0.7 * number.size}, number, style.ink.text, Align::Centre);
        const QString operation = seat < bench.sumSeat() ? sumSign(staging.snapshot.recipe.blueprint.p) : "=";
        if (seat > 0 && sign.size >= 0.7 * style.font.size && sign.size >= style.leastText)
            scene.label(plain(operation), {middle - pitch / 2, (first.top() + last.bottom()) / 2}, sign, style.ink.text,
                        Align::Centre);
    }
}

} // namespace

// Ones cancel in pairs; where an odd number meet, the last is the one left over.
bool oneCancels(const ColumnStep& step, int source, int row) {
    return !holds(step.result, row) || std::any_of(step.sources.begin() + source + 1, step.sources.end(),
                                                   [&](const auto& later) { return holds(later, row); });
}

void drawUprightSum(Tableau& tableau, const Staging& staging, const ColumnStep& step) {
    constexpr double indicesEms = 1.2; // Those of After lie on this side of it.
    const Style& style = staging.style;
    const CellMap& before = tableau.maps.panels[BeforePanel];
    const CellMap& after = tableau.maps.panels[AfterPanel];
    Bench bench{staging, step, seatedSources(step), firstRows(staging.shape().n), true};
    const double middle = (before.rect.right() + after.rect.left() - indicesEms * style.font.size) / 2;
    const double pitch = benchPitch * before.cellSide();
    bench.tileAt = [&](int seat, int row) {
        Tile tile = tileOfCell(before, {row, 0}, style);
        tile.rect.moveCenter({middle + (seat - bench.sumSeat() / 2.0) * pitch, tile.rect.center().y()});
        return tile;
    };
    for (int seat = 0; seat <= bench.sumSeat(); ++seat) {
        for (const int row : bench.rows)
            drawTile(tableau.words, faceAt(bench, seat, row), bench.tileAt(seat, row), style);
    }
    if (staging.progress(Movement::Lift) >= 1)
        labelUprightBench(tableau.words, bench);
    drawTravellers(tableau, bench);
}

// Rows of zeros are left out when the whole column would not fit, so that they never push the ones out of view.
void drawSumOnItsSide(Tableau& tableau, const Staging& staging, const ColumnStep& step, const QRectF& area) {
    const Style& style = staging.style;
    const int n = staging.shape().n;
    QString title = tr("Column %1, on its side: ones cancel in pairs");
    QString shortenedTitle = tr("Column %1, at the rows with a one: pairs cancel");
    if (staging.snapshot.recipe.blueprint.p != 2) {
        title = tr("Column %1, on its side: no two ones meet");
        shortenedTitle = tr("Column %1, at the rows with a one");
    }
    Bench bench{staging, step, seatedSources(step), firstRows(std::min(n, allRowsUpTo))};
    Strip strip = sumStrip(bench, title);
    const bool isWhole = n <= allRowsUpTo && showsEveryColumn(strip, area.width(), style);
    if (std::vector<int> rows = firstRowsWithOnes(step); !isWhole && !rows.empty()) {
        bench.rows = std::move(rows);
        strip = sumStrip(bench, shortenedTitle);
    }
    const StripMap map = drawStrip(tableau.words, strip, area, style);
    bench.rows.resize(map.endColumn());
    bench.tileAt = [&](int seat, int index) { return map.tileAt(seat, index); };
    drawTravellers(tableau, bench);
}

} // namespace qbqo
