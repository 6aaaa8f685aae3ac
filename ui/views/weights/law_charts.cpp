#include "law_charts.h"

#include "ui/model/strings.h"

#include <cassert>
#include <cmath>

namespace qbqo {
namespace {

Series levelLine(const Axis& x, double y, Mark mark, const QString& name, const QColor& colour,
                 Purpose purpose = Purpose::Level) {
    return {
        .mark = mark, .name = math(name), .colour = colour, .points = {{x.least, y}, {x.most, y}}, .purpose = purpose};
}

Series uprightAside(double x, const Axis& y, const QString& name, const Ink& ink) {
    return {.mark = Mark::Dotted,
            .name = math(name),
            .colour = ink.faint,
            .points = {{x, y.least}, {x, y.most}},
            .purpose = Purpose::Aside};
}

Axis distanceAxis(const QList<QPointF>& points) {
    int lowest = -3;
    for (const QPointF& point : points)
        lowest = std::min(lowest, static_cast<int>(std::floor(std::log10(point.y()))));
    Axis axis{plain(tr("total variation distance")), std::pow(10, lowest), 1.6, true};
    axis.addDecadeTicks();
    return axis;
}

Text roundsNeededText(const WeightLaws& laws) {
    if (!laws.roundsNeeded)
        return {};
    if (laws.exact)
        return plain(tr("rounds needed: %1").arg(*laws.roundsNeeded));
    return plain(tr("rounds needed: about %1").arg(*laws.roundsNeeded));
}

} // namespace

Series ownLawSeries(bool isExact, const Ink& ink) {
    if (isExact)
        return {.name = plain(tr("exact law")), .colour = ink.text};
    return {.name = plain(tr("estimated law")), .colour = ink.text, .certainty = Certainty::Estimated};
}

Series unresolvedDistances(const QColor& colour) {
    return {.mark = Mark::Rings,
            .name = plain(tr("under %1: too small to estimate").arg(leastEstimatedDistance)),
            .colour = colour,
            .certainty = Certainty::AtMost};
}

std::vector<Chart> convergenceCharts(const Snapshot& snapshot, const Ink& ink) {
    assert(snapshot.laws);
    const WeightLaws& laws = *snapshot.laws;
    const int last = std::max({snapshot.rounds(), leastLawRounds, laws.roundsNeeded.value_or(0)});
    Series means = ownLawSeries(laws.exact, ink);
    means.purpose = Purpose::Main;
    Series distances = means;
    Series unresolved = unresolvedDistances(ink.text);
    Series measured{Mark::Rings, plain(tr("observed")), ink.rows};
    for (int round = 1; round <= last; ++round) {
        means.points.append({1.0 * round, laws.rounds.at(round).mean});
        if (!laws.exact && laws.rounds[round].distance < leastEstimatedDistance)
            unresolved.points.append({1.0 * round, leastEstimatedDistance});
        else if (laws.rounds[round].distance >= leastPlottedDistance)
            distances.points.append({1.0 * round, laws.rounds[round].distance});
        if (snapshot.history && round <= snapshot.rounds())
            measured.points.append({1.0 * round, summarize(tallyOf(snapshot.history->at(round).weights.rows)).mean});
    }
    Axis x{plain(tr("round")), 0.5, last + 0.5};
    x.addRoundTicks(16);

    const double half = snapshot.size() / 2.0;
    Chart mean{plain(tr("Mean row weight")),
               x,
               {plain(tr("weight")), 0, half},
               {levelLine(x, half, Mark::Dashes, "$n$/2", ink.reference), means, measured}};
    for (const QPointF& point : means.points + measured.points)
        mean.y.most = std::max(mean.y.most, point.y());
    mean.y.most *= 1.1;
    mean.y.addRoundTicks(6);
    Chart distance{
        plain(tr("Distance from the limit law")),
        x,
        distanceAxis(distances.points),
        {levelLine(x, enoughDistance, Mark::Dashes, tr("threshold %1").arg(enoughDistance), ink.reference), distances},
        roundsNeededText(laws)};
    if (!unresolved.points.isEmpty())
        distance.series.push_back(unresolved);
    for (Chart* chart : {&mean, &distance})
        chart->series.push_back(uprightAside(paperRounds, chart->y, tr("six rounds, as in the paper"), ink));
    return {mean, distance};
}

Chart neededChart(const Snapshot& snapshot, const Ink& ink) {
    assert(snapshot.needs);
    Chart chart{
        plain(tr("Rounds needed, by size")), {math("$n$"), 3.4, 1.25 * maxSize, true}, {plain(tr("rounds")), 0, 0}};
    for (int n = 4; n <= maxSize; n *= 4)
        chart.x.ticks.push_back({1.0 * n, plain(n)});
    Series three{Mark::Dots, math("$k$ = 3"), ink.text};
    Series longer{Mark::Squares, math("$k$ > 3"), ink.columns};
    Series estimated{Mark::Rings, math(tr("$k$ = 3, estimated")), ink.rows};
    estimated.certainty = Certainty::Estimated;
    for (const SizeNeed& need : *snapshot.needs) {
        const QPointF point(need.shape.n, need.rounds);
        if (!need.exact)
            estimated.points << point;
        else if (need.shape.k == 3)
            three.points << point;
        else
            longer.points << point;
        chart.y.most = std::max(chart.y.most, need.rounds + 1.0);
    }
    chart.y.addRoundTicks(8);
    const double n = std::max(minSize, snapshot.size());
    chart.series = {
        levelLine(chart.x, paperRounds, Mark::Dashes, tr("six rounds, as in the paper"), ink.reference, Purpose::Aside),
        three, longer, estimated, uprightAside(n, chart.y, tr("this $n$"), ink)};
    return chart;
}

Text neededRemark(const std::vector<SizeNeed>& needs) {
    assert(!needs.empty());
    int fewer = 0;
    int asMany = 0;
    int more = 0;
    for (const SizeNeed& need : needs) {
        if (need.shape.n > paperLargestSize)
            continue;
        if (need.rounds < paperRounds)
            ++fewer;
        else if (need.rounds == paperRounds)
            ++asMany;
        else
            ++more;
    }
    return math(tr("Of the paper’s %1 sizes, %2 need fewer than six rounds, %3 need six, and %4 need more. At $n$ = %5 "
                   "it takes about %6.")
                    .arg(fewer + asMany + more)
                    .arg(fewer)
                    .arg(asMany)
                    .arg(more)
                    .arg(needs.back().shape.n)
                    .arg(needs.back().rounds));
}

QString whyNoRoundsNeeded(const Blueprint& blueprint) {
    if (blueprint.p == 2)
        return {};
    return tr("The rounds needed are those for p = 2. With p = %1 there is always one round.").arg(blueprint.p);
}

} // namespace qbqo
