#include "filmstrip.h"

#include "ui/model/strings.h"
#include "ui/scene/cells.h"
#include "ui/scene/chart_drawing.h"
#include "ui/scene/colour_bar.h"
#include "ui/scene/panel_details.h"
#include "ui/views/matrices/panels.h"
#include "ui/views/weights/histogram.h"

#include <cassert>

namespace qbqo {
namespace {

constexpr double frameGapEms = 0.6;
constexpr double frameLabelEms = 1.05;
constexpr double leastFrameEms = 3;
constexpr double labelLines = 2.4; // A frame's name and its density, with the room around them.
constexpr double leastHistogramEms = 14;

Panel framePanel(const Snapshot& snapshot, const Moment& moment, const Style& style) {
    const auto titled = [](Panel panel, const QString& title) {
        panel.title = math(title);
        return panel;
    };
    Panel transposed = binaryPanel(snapshot, style);
    transposed.transposed = true;
    switch (moment.stage) {
    case Stage::Values: return titled(forwardPanel(snapshot, style), "$a$, $b$");
    case Stage::Transpose: return titled(transposed, "$P^{T}$");
    case Stage::InverseValues: return titled(inversePanel(snapshot, style), "$c$, $d$");
    case Stage::Multiply: return titled(gramPanel(snapshot, style), snapshot.verified ? "$I$" : "≠ $I$");
    default: return productPanel(QString::number(moment.round), snapshot, moment.round, style);
    }
}

// The log scale gives a mean density another shade than it gives the cells that make it up. So a frame is the large
// picture made small, and no picture of its own.
Cells reducedCells(const Panel& panel, const CellMap& map, double largeSide, const Style& style) {
    Cells cells = cellsOf(panel, map, style);
    cells.logarithmic = cells.logarithmic && showsDensity(panel.n, false, largeSide, style);
    if (cells.logarithmic) {
        const int pixels = qRound(largeSide / style.pixel);
        cells.baked = rasterize(cells, {pixels, pixels});
        cells.picture = nullptr;
    }
    return cells;
}

void drawFrameLabels(Scene& scene, const FilmFrame& frame, const Panel& panel, bool isPresent, const Style& style) {
    const double line = frameLabelEms * style.font.size;
    const QPointF name(frame.rect.center().x(), frame.rect.bottom() + 0.75 * line);
    if (isPresent)
        scene.write(panel.title.inBold(), name, style.smallFont(), style.ink.text, Align::Centre);
    else
        scene.write(panel.title, name, style.smallFont(), style.ink.faint, Align::Centre);
    if (frame.moment.stage != Stage::Multiply)
        scene.write(plain(percentText(panel.picture->density())), name + QPointF(0, line), style.font.scaled(0.78),
                    style.ink.faint, Align::Centre, frame.rect.width() + frameGapEms * style.font.size);
}

void drawFilmFrame(Scene& scene, const Snapshot& snapshot, const FilmFrame& frame, double largeSide, bool isPresent,
                   bool isHidden, const Style& style) {
    const Panel panel = framePanel(snapshot, frame.moment, style);
    const CellMap map{frame.rect, QRectF(0, 0, panel.n, panel.n)};
    scene.fill(frame.rect, panel.colours[0]);
    if (isHidden)
        veil(scene, frame.rect, style);
    else if (panel.picture)
        scene.items.emplace_back(reducedCells(panel, map, largeSide, style));
    else if (snapshot.verified)
        drawGramMarks(scene, snapshot, map, style);
    if (isPresent)
        scene.outline(frame.rect, style.ink.selected, 3 * style.hairline());
    else
        scene.outline(frame.rect, style.ink.rule, style.hairline());
    if (!isHidden)
        drawFrameLabels(scene, frame, panel, isPresent, style);
}

/// A round's frame is its whole product, which is still to come until the last column has been made.
bool isFrameHidden(int framesAhead, const StepState& state, int n, const Style& style) {
    if (style.concealed)
        return framesAhead >= 0;
    if (!style.withholds || framesAhead < 0)
        return false;
    const Moment& moment = state.moment;
    const bool lacksColumns = moment.stage == Stage::Combine && state.columnByColumn && moment.column < n - 1;
    return framesAhead > 0 || moment.stage < Stage::Combine || lacksColumns;
}

void drawSmallHistogram(Scene& scene, const Snapshot& snapshot, int round, const QRectF& area, Style style) {
    Chart chart = histogramsOf(snapshot, round, style.ink).columnChart;
    // The last round's weights are those of P, while its picture is drawn without the flips.
    const bool countsFlips = round == snapshot.rounds() && snapshot.recipe.blueprint.isAltered();
    const QString title = countsFlips ? tr("Columns of flipped $P$, mean %1") : tr("Ones per column, mean %1");
    chart.title = math(title.arg(summarize(tallyOf(weightsAfter(snapshot, round).columns)).mean, 0, 'f', 1));
    chart.finding = chart.x.title = chart.y.title = {};
    chart.y.ticks.clear();
    std::erase_if(chart.series,
                  [](const Series& series) { return series.mark != Mark::Bars && series.mark != Mark::Dotted; });
    style.font = style.smallFont();
    style.parts = {.legend = false};
    drawChart(scene, chart, area, style);
}

} // namespace

std::vector<FilmFrame> drawFilmstrip(Scene& scene, const Snapshot& snapshot, const StepState& state, QRectF area,
                                     double largeSide, const Style& style) {
    const Moment& moment = state.moment;
    assert(snapshot.history);
    const double em = style.font.size;
    const double tallest = area.height() - labelLines * frameLabelEms * em;

    if (!style.concealed && !style.withholds) {
        const double width = std::max(leastHistogramEms * em, area.width() / 5);
        area.setRight(area.right() - width - em / 2);
        drawSmallHistogram(scene, snapshot, moment.round, {area.right() + em / 2, area.top(), width, area.height()},
                           style);
    }

    const Timeline timeline{snapshot.size(), snapshot.rounds()};
    const int present = timeline.indexOf(moment);
    const double gap = frameGapEms * em;
    const double side =
        style.snapped(std::min(tallest, std::max(leastFrameEms * em, area.width() / timeline.length() - gap)));
    const double pitch = std::max(side, leastFrameEms * em) + gap;
    constexpr double mostOverhang = 0.2; // Of the last frame's pitch.
    const int count = std::clamp(static_cast<int>(area.width() / pitch + mostOverhang), 1, timeline.length());
    const int first = std::clamp(present - count / 2, 0, timeline.length() - count);
    std::vector<FilmFrame> frames;
    for (int index = first; index < first + count; ++index) {
        const QPointF corner(area.left() + (index - first) * pitch + (pitch - side) / 2,
                             area.top() + (tallest - side) / 2 + em / 4);
        frames.push_back(
            {{style.snapped(corner.x()), style.snapped(corner.y()), side, side}, timeline.at(index, moment.column)});
        const bool isHidden = isFrameHidden(index - present, state, snapshot.size(), style);
        drawFilmFrame(scene, snapshot, frames.back(), largeSide, index == present, isHidden, style);
    }
    const auto markMore = [&](double x) {
        const QPointF pen(x, frames.front().rect.bottom() + 0.75 * frameLabelEms * em);
        scene.label(plain("…"), pen, style.smallFont(), style.ink.faint, Align::Centre);
    };
    if (first > 0)
        markMore(frames.front().rect.left() + em / 4);
    if (first + count < timeline.length())
        markMore(frames.back().rect.right());
    return frames;
}

} // namespace qbqo
