#include "filmstrip.h"

#include "ui/document/strings.h"
#include "ui/render/chart_drawing.h"
#include "ui/render/histogram.h"
#include "ui/render/panels.h"

namespace qbqo {
namespace {

Panel framePanel(const Snapshot& snapshot, const Moment& moment, const Style& style) {
    Panel panel = moment.stage == Stage::Values          ? forwardPanel(snapshot, style)
                  : moment.stage == Stage::InverseValues ? inversePanel(snapshot, style)
                  : moment.stage == Stage::Multiply
                      ? gramPanel(snapshot, style)
                      : bitsPanel({},
                                  moment.isClosing() ? snapshot.construction->picture
                                                     : snapshot.history->at(moment.round).product,
                                  style);
    panel.transposed = panel.transposed || moment.stage == Stage::Transpose;
    const QStringList closing{"$a$, $b$", "$P^{T}$", "$c$, $d$", snapshot.verified ? "$I$" : "≠ $I$"};
    panel.title = moment.isClosing() ? math(closing[static_cast<int>(moment.stage) - static_cast<int>(Stage::Values)])
                                     : plain(moment.round);
    return panel;
}

void drawSmallHistogram(Scene& scene, const Snapshot& snapshot, int round, const QRectF& area, Style style) {
    Chart chart = histogramsOf(snapshot, round, style.ink).columnChart;
    chart.title = plain(
        tr("Column weights, mean %1").arg(summarize(tallyOf(weightsAfter(snapshot, round).columns)).mean, 0, 'f', 1));
    chart.x.title = chart.y.title = {};
    chart.y.ticks.clear();
    std::erase_if(chart.series,
                  [](const Series& series) { return series.mark != Mark::Bars && series.mark != Mark::Dotted; });
    style.font = style.smallFont();
    style.parts = {.legend = false};
    drawChart(scene, chart, area, style);
}

} // namespace

std::vector<FilmFrame> drawFilmstrip(Scene& scene, const Snapshot& snapshot, const Moment& moment, QRectF area,
                                     const Style& style) {
    const double em = style.font.size;
    const double chartWidth = std::max(14 * em, area.width() / 5);
    drawSmallHistogram(scene, snapshot, moment.round,
                       {area.right() - chartWidth, area.top(), chartWidth, area.height()}, style);
    area.setRight(area.right() - chartWidth - em / 2);

    const Timeline timeline{snapshot.size(), snapshot.rounds()};
    const int present = timeline.indexOf(moment);
    const double gap = 0.6 * em;
    const double tallest = area.height() - 1.5 * em;
    const double side = style.snapped(std::min(tallest, std::max(2.2 * em, area.width() / timeline.length() - gap)));
    const int count = std::clamp(static_cast<int>(area.width() / (side + gap) + 0.2), 1, timeline.length());
    const int first = std::clamp(present - count / 2, 0, timeline.length() - count);
    std::vector<FilmFrame> frames;
    for (int index = first; index < first + count; ++index) {
        const QPointF corner(area.left() + (index - first) * (side + gap),
                             area.top() + (tallest - side) / 2 + 0.25 * em);
        const FilmFrame frame{{style.snapped(corner.x()), style.snapped(corner.y()), side, side},
                              timeline.at(index, moment.column)};
        const Panel panel = framePanel(snapshot, frame.moment, style);
        const CellMap map{frame.rect, QRectF(0, 0, panel.n, panel.n)};
        scene.fill(frame.rect, panel.colours[0]);
        if (panel.picture)
            scene.items.emplace_back(
                Cells{panel.picture, panel.transposed, map.rect, map.window, panel.colours[0], panel.colours[1]});
        if (frame.moment.stage == Stage::Multiply && snapshot.verified)
            drawGramMarks(scene, snapshot, map, style);
        const bool isPresent = index == present;
        scene.outline(frame.rect, isPresent ? style.ink.selected : style.ink.rule,
                      (isPresent ? 3 : 1) * style.hairline());
        scene.write(isPresent ? panel.title.inBold() : panel.title,
                    {frame.rect.center().x(), frame.rect.bottom() + 0.8 * em}, style.smallFont(),
                    isPresent ? style.ink.text : style.ink.faint, Align::Centre);
        frames.push_back(frame);
    }
    return frames;
}

} // namespace qbqo
