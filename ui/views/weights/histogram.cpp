#include "histogram.h"

#include "law_charts.h"

#include "ui/model/strings.h"

#include <cassert>
#include <cmath>

namespace qbqo {
namespace {

constexpr int maxBars = 130;
constexpr int wholeAxisSize = 32;

struct Span {
    int least = 0;
    int most = 0;

    int length() const { return most - least; }
    bool holds(double weight) const { return weight >= least && weight <= most; }
    Span with(const Span& other) const { return {std::min(least, other.least), std::max(most, other.most)}; }
};

Span spanOf(const Tally& tally) {
    const Summary summary = summarize(tally);
    return {summary.least, summary.most};
}

Span bulkOf(const Law& law) {
    constexpr double leastSeenShare = 0.004;
    const double visible = leastSeenShare * std::ranges::max(law.chances);
    Span span{law.first, law.end() - 1};
    while (law.at(span.least) < visible)
        ++span.least;
    while (law.at(span.most) < visible)
        --span.most;
    return span;
}

// n/2 stays in view unless that would squeeze the data into a sliver.
Span spanToShow(const Span& data, int n, int spacing) {
    if (n <= wholeAxisSize)
        return {0, n};
    const int reach = qRound(1.7 * std::sqrt(n)); // That is 3.4 standard deviations of the limit law.
    const Span withHalf = data.with({n / 2 - reach, n / 2 + reach});
    const bool hasRoomForHalf = withHalf.length() <= 64 * spacing || withHalf.length() <= 8 * data.length();
    const Span chosen = hasRoomForHalf ? withHalf : data;
    const int margin = 2 * spacing;
    return {std::max(0, chosen.least - margin), std::min(n, chosen.most + margin)};
}

/// The possible weights are those ≡ residue (mod spacing). The bins start at the first one in view, and hold one each,
/// or two, four, … where there would be too many bars.
Bins layOutBins(const Span& shown, int spacing, int residue) {
    const int toFirstPossible = ((residue - shown.least) % spacing + spacing) % spacing;
    Bins bins{.first = shown.least + toFirstPossible, .step = spacing, .spacing = spacing};
    while (shown.length() > maxBars * bins.step)
        bins.step *= 2;
    bins.count = (shown.most - bins.first) / bins.step + 1;
    return bins;
}

template <class Amount>
QList<QPointF> binned(const Bins& bins, const Amount& amountAt) {
    QList<QPointF> points;
    for (int bin = 0; bin < bins.count; ++bin) {
        double sum = 0;
        for (int weight = bins.least(bin); weight <= bins.most(bin); ++weight)
            sum += amountAt(weight);
        points.append({bins.centre(bin), sum});
    }
    return points;
}

/// In weights. A bar of one possible weight covers that weight alone, unless it would then be too thin to see.
double barWidthInWeights(const Span& shown, const Bins& bins) {
    constexpr double oneWeight = 0.9;
    constexpr int widestSpanOfSingleWeights = 100;
    if (bins.step > bins.spacing)
        return 0.85 * bins.step;
    if (shown.length() <= widestSpanOfSingleWeights)
        return oneWeight;
    return std::max(oneWeight, 0.45 * bins.spacing);
}

/// A bar at the centre of each bin, as high as its count.
Series layOutBars(const Tally& tally, const Span& shown, const Bins& bins) {
    const auto countAt = [&](int weight) { // The last bin may reach past n.
        return weight < std::ssize(tally) ? static_cast<double>(tally[weight]) : 0;
    };
    return {.mark = Mark::Bars,
            .points = binned(bins, countAt),
            .barStep = 1.0 * bins.step,
            .barWidth = barWidthInWeights(shown, bins),
            .purpose = Purpose::Main};
}

Axis weightAxis(const Span& shown, const Bins& bins) {
    constexpr double margin = 0.6;
    constexpr int mostTickedWeights = 20;
    constexpr int mostTickedBins = 17;
    Axis axis{plain(tr("weight")), shown.least - margin, std::max(shown.most, bins.most(bins.count - 1)) + margin};
    if (shown.length() <= mostTickedWeights) {
        axis.addRoundTicks(mostTickedWeights + 2); // One at every weight.
    } else if (bins.count <= mostTickedBins) {
        for (int bin = 0; bin < bins.count; ++bin)
            axis.ticks.push_back({bins.centre(bin), plain(bins.least(bin))});
    } else {
        axis.addRoundTicks(10);
    }
    return axis;
}

/// The laws that lie over a histogram.
struct Overlays {
    const Law* own = nullptr;
    std::optional<Law> limit;
    std::optional<Law> uniform;
};

std::vector<Series> lawSeries(const Overlays& laws, bool isExact, const Bins& bins, double total, const Ink& ink) {
    const auto expected = [&](const Law& source) {
        QList<QPointF> points = binned(bins, [&](int weight) { return total * source.at(weight); });
        if (laws.uniform) // The laws then have different gaps, and a line down into each would hide the bars.
            points.removeIf([](QPointF point) { return point.y() == 0; });
        return points;
    };
    constexpr int mostBinsApart = 12; // Up to here, lines would bridge gaps that are plain to see.
    constexpr int mostUniformRings = 45;
    std::vector<Series> series;
    if (laws.own != nullptr) {
        Series own = ownLawSeries(isExact, ink);
        own.points = expected(*laws.own);
        if (bins.count <= mostBinsApart)
            own.mark = Mark::Dots;
        series.push_back(own);
    }
    if (laws.limit) {
        const Mark mark = bins.count <= mostBinsApart ? Mark::Rings : Mark::Dashes;
        series.push_back({mark, plain(tr("limit law")), ink.reference, expected(*laws.limit)});
    }
    if (laws.uniform) {
        const Mark mark = bins.count <= mostUniformRings ? Mark::Rings : Mark::Dashes;
        series.push_back({.mark = mark,
                          .name = plain(tr("uniform matrix")),
                          .colour = ink.reference,
                          .points = expected(*laws.uniform),
                          .purpose = Purpose::Asked});
    }
    return series;
}

bool isPlainUniform(const Snapshot& snapshot) {
    return snapshot.recipe.blueprint.comesFrom<UniformDraw>() && snapshot.recipe.blueprint.isOrthogonalByRule();
}

int spacingOfBars(const Snapshot& snapshot, bool withUniformLaw) {
    if (isPlainUniform(snapshot))
        return 2;
    if (!snapshot.followsLaws())
        return 1;
    if (withUniformLaw)
        return 2;
    return weightSpacing(snapshot.construction->shape);
}

Text remarkOn(const Snapshot& snapshot, int round, const Bins& bins, bool halfInView) {
    QStringList sentences;
    if (isPlainUniform(snapshot))
        sentences << tr("A uniform orthogonal matrix can have every odd weight below $n$.");
    else if (bins.spacing == 2 && weightSpacing(snapshot.construction->shape) == 4)
        sentences << tr("A uniform matrix has every odd weight, where these rounds give only those ≡ %1 (mod 4).")
                         .arg(weightResidue(snapshot.construction->shape, round));
    else if (bins.spacing == 4)
        sentences << tr("Every weight is ≡ $k^{r}$ ≡ %1 (mod 4), so the bars stand four apart.")
                         .arg(weightResidue(snapshot.construction->shape, round));
    else if (bins.spacing == 2)
        sentences << tr("In the padded construction every weight is odd, so every other place stays empty.");
    else if (snapshot.recipe.blueprint.p != 2 && snapshot.recipe.blueprint.isOrthogonalByRule())
        sentences << tr("With odd $p$ there is one round, so every weight is $k$.");
    else
        sentences << tr("No weight law is known for this matrix, so these are its own counts alone.");
    if (!halfInView && snapshot.recipe.blueprint.p == 2)
        sentences << tr("$n$/2 = %1 lies far outside this range.").arg(snapshot.size() / 2.0);
    return math(sentences.join(' '));
}

Caveats caveatsOn(const Snapshot& snapshot, const Bins& bins, const Ensemble* pool) {
    Caveats caveats;
    if (pool != nullptr && pool->seeds > 1)
        caveats.push_back({Caveat::Kind::Seeds, tr("%1 seeds pooled").arg(pool->seeds)});
    if (bins.step > bins.spacing)
        caveats.push_back(
            {Caveat::Kind::WideBars, tr("each bar counts %1 possible weights").arg(bins.step / bins.spacing)});
    if (snapshot.laws && !snapshot.laws->exact)
        caveats.push_back(estimatedLawCaveat());
    return caveats;
}

} // namespace

std::optional<int> Bins::nearest(double weight) const {
    const int bin = qRound((weight - centre(0)) / step);
    if (bin < 0 || bin >= count)
        return std::nullopt;
    return bin;
}

const Weights& weightsAfter(const Snapshot& snapshot, int round) {
    if (round == snapshot.rounds())
        return snapshot.construction->weights;
    assert(snapshot.history);
    return snapshot.history->at(round).weights;
}

bool hasUniformLaw(const Snapshot& snapshot) {
    return snapshot.recipe.blueprint.p == 2 && snapshot.size() >= minSize;
}

Histograms histogramsOf(const Snapshot& snapshot, int round, const Ink& ink, const Ensemble* pool,
                        bool withUniformLaw) {
    const int n = snapshot.size();
    const Shape& shape = snapshot.construction->shape;
    const Weights& weights = weightsAfter(snapshot, round);
    Histograms result;
    if (pool != nullptr)
        result = {pool->rows, pool->columns};
    else
        result = {tallyOf(weights.rows), tallyOf(weights.columns)};
    assert(std::ssize(result.rows) == n + 1 && std::ssize(result.columns) == n + 1);
    Overlays laws;
    if (snapshot.laws)
        laws.own = &snapshot.laws->rounds.at(round).law;
    if ((withUniformLaw && hasUniformLaw(snapshot)) || isPlainUniform(snapshot))
        laws.uniform = uniformLaw(n);
    const int spacing = spacingOfBars(snapshot, laws.uniform.has_value());
    Span data = spanOf(result.rows).with(spanOf(result.columns));
    if (laws.own != nullptr)
        data = data.with(bulkOf(*laws.own));
    if (laws.uniform)
        data = data.with(bulkOf(*laws.uniform));
    const Span shown = spanToShow(data, n, spacing);
    const Bins bins = layOutBins(shown, spacing, weightResidue(shape, round));
    result.bins = bins;
    result.remark = remarkOn(snapshot, round, bins, shown.holds(n / 2.0));
    result.caveats = caveatsOn(snapshot, bins, pool);
    if (laws.uniform)
        result.caveats.push_back(
            {Caveat::Kind::Definition, {}, tr("A uniform matrix is drawn from all orthogonal ones.")});

    if (laws.own != nullptr && !laws.uniform && shown.holds(n / 2.0))
        laws.limit = limitLaw(shape, round);
    const auto total = static_cast<double>(summarize(result.rows).count);
    const std::vector<Series> overlays = lawSeries(laws, snapshot.laws && snapshot.laws->exact, bins, total, ink);

    double tallest = 1;
    const auto chartOf = [&](const Tally& tally, const QString& title, const QString& unit, const QColor& colour) {
        Series bars = layOutBars(tally, shown, bins);
        bars.colour = colour;
        bars.isNamedByAxis = pool == nullptr;
        bars.name = plain(pool != nullptr ? tr("%1 seeds").arg(pool->seeds) : tr("observed"));
        const Summary summary = summarize(tally);
        const QString finding =
            tr("mean %1, standard deviation %2").arg(summary.mean, 0, 'f', 2).arg(summary.spread, 0, 'f', 2);
        Chart chart{plain(title), weightAxis(shown, bins), {plain(unit)}, {bars}, plain(finding)};
        chart.series.insert(chart.series.end(), overlays.begin(), overlays.end());
        for (const Series& series : chart.series)
            tallest = std::max(tallest, std::ranges::max(series.points, {}, &QPointF::y).y());
        return chart;
    };
    result.rowChart = chartOf(result.rows, tr("Row weights"), tr("rows"), ink.rows);
    result.columnChart = chartOf(result.columns, tr("Column weights"), tr("columns"), ink.columns);
    for (Chart* chart : {&result.rowChart, &result.columnChart}) {
        constexpr double headroom = 1.08;
        chart->y.most = headroom * tallest;
        chart->y.addRoundTicks(7);
        if (shown.holds(n / 2.0) && snapshot.recipe.blueprint.p == 2)
            chart->series.push_back({.mark = Mark::Dotted,
                                     .name = math("$n$/2"),
                                     .colour = ink.faint,
                                     .points = {{n / 2.0, 0}, {n / 2.0, chart->y.most}},
                                     .purpose = Purpose::Upright});
    }
    return result;
}

} // namespace qbqo
