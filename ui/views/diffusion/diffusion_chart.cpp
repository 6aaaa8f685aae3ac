#include "diffusion_chart.h"

#include "ui/model/strings.h"

#include <cassert>

namespace qbqo {
namespace {

int lastRoundShown(const Snapshot& snapshot) {
    constexpr int leastRounds = 8;
    const int least = std::max(leastRounds, snapshot.rounds());
    if (!snapshot.likely || snapshot.likely->byRound.empty())
        return least;
    const int known = static_cast<int>(snapshot.likely->byRound.size()) - 1;
    return std::min(known, std::max(least, snapshot.likely->roundsNeeded.value_or(known) + 2));
}

// A matrix with no rounds has no place along the axis, so its bounds run across it.
std::vector<Series> boundSeries(const BranchNumber& branch, int rounds, const Axis& x, const Ink& ink) {
    const auto at = [&](Certainty certainty, const QString& name, const QString& sharedName, double value) {
        Series series{.mark = Mark::Rings,
                      .name = plain(name.arg(value)),
                      .colour = ink.rows,
                      .points = {{1.0 * rounds, value}},
                      .sharedName = plain(sharedName),
                      .certainty = certainty,
                      .isFinding = true};
        if (rounds == 0) {
            series.mark = Mark::Dotted;
            series.points = {{x.least, value}, {x.most, value}};
            series.purpose = Purpose::Level;
            if (certainty == Certainty::Exact) {
                series.mark = Mark::Line;
                series.ownMarker = Marker::None;
            }
        }
        return series;
    };
    if (branch.isExact())
        return {at(Certainty::Exact, tr("this matrix: exactly %1"), tr("exact value"), branch.upper)};
    std::vector<Series> series{at(Certainty::AtMost, tr("this matrix: at most %1"), tr("upper bound"), branch.upper),
                               at(Certainty::AtLeast, tr("at least %1"), tr("lower bound"), branch.lower)};
    if (rounds > 0)
        series.push_back({.mark = Mark::Dotted,
                          .colour = ink.rows,
                          .points = series[0].points + series[1].points,
                          .isFinding = true});
    return series;
}

} // namespace

Chart diffusionChart(const Snapshot& snapshot, const Ink& ink) {
    assert(snapshot.branch);
    constexpr double headroom = 1.12;
    const int last = lastRoundShown(snapshot);
    const bool hasCurve = snapshot.likely && !snapshot.likely->byRound.empty();
    const QString title = hasCurve ? tr("Branch number, by round") : tr("Branch number");
    Chart chart{plain(title), {{}, 0.5, last + 0.5}, {plain(tr("branch number, in bits"))}};
    if (snapshot.rounds() > 0) {
        chart.x.title = plain(tr("rounds"));
        chart.x.addRoundTicks(16);
    }
    if (hasCurve) {
        Series& curve = chart.series.emplace_back(Series{
            .mark = Mark::Line,
            .name = plain(tr("estimate for a random seed")),
            .colour = ink.text,
            .purpose = Purpose::Main,
            .certainty = Certainty::Estimated,
            .scope = math(QString("$n$ = %1, $k$ = %2").arg(snapshot.size()).arg(snapshot.construction->shape.k))});
        for (int round = 1; round <= last; ++round)
            curve.points.append({1.0 * round, 1.0 * snapshot.likely->byRound[round]});
    }
    if (snapshot.likely) {
        const double uniform = snapshot.likely->uniform;
        chart.series.push_back({.mark = Mark::Dashes,
                                .name = plain(tr("estimate for a uniform matrix: %1").arg(uniform)),
                                .colour = ink.reference,
                                .points = {{chart.x.least, uniform}, {chart.x.most, uniform}},
                                .purpose = Purpose::Level,
                                .sharedName = plain(tr("estimate for a uniform matrix")),
                                .certainty = Certainty::Estimated,
                                .scope = math(QString("$n$ = %1").arg(snapshot.size()))});
    }
    std::ranges::copy(boundSeries(*snapshot.branch, snapshot.rounds(), chart.x, ink), std::back_inserter(chart.series));
    for (const Series& series : chart.series)
        chart.y.most = std::max(chart.y.most, headroom * std::ranges::max(series.points, {}, &QPointF::y).y());
    chart.y.addRoundTicks(7);
    return chart;
}

} // namespace qbqo
