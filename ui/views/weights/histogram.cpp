#include "histogram.h"

#include "ui/model/strings.h"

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
    const double visible = 0.004 * std::ranges::max(law.chances);
    Span span{law.first, law.end() - 1};
    while (law.at(span.least) < visible)
        ++span.least;
    while (law.at(span.most) < visible)
        --span.most;
    return span;
}

// n/2 stays in view unless that would squeeze the data into a sliver.
Span viewAround(const Span& data, int n, int spacing) {
    if (n <= wholeAxisSize)
        return {0, n};
    const int reach = qRound(1.7 * std::sqrt(n));
    const Span whole = data.with({n / 2 - reach, n / 2 + reach});
    const Span chosen = whole.length() <= 64 * spacing || whole.length() <= 8 * data.length() ? whole : data;
    return {std::max(0, chosen.least - 2 * spacing), std::min(n, chosen.most + 2 * spacing)};
}

Bins binsOver(const Span& view, int spacing, int residue) {
    Bins bins{view.least + ((residue - view.least) % spacing + spacing) % spacing, spacing, 0, spacing};
    while (view.length() > maxBars * bins.step)
        bins.step *= 2;
    bins.count = (view.most - bins.first) / bins.step + 1;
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

Axis weightAxis(const Span& view, const Bins& bins) {
    Axis axis{plain(tr("weight")), view.least - 0.6, std::max(view.most, bins.most(bins.count - 1)) + 0.6};
    if (view.length() > 20 && bins.count <= 17) {
        for (int bin = 0; bin < bins.count; ++bin)
            axis.ticks.push_back({bins.centre(bin), plain(bins.least(bin))});
    } else {
        axis.addRoundTicks(view.length() <= 20 ? 22 : 10);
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
    const bool apart = bins.count <= 12; // Lines would bridge gaps that are plain to see.
    std::vector<Series> series;
    if (laws.own != nullptr)
        series.push_back({.mark = apart ? Mark::Dots : Mark::Line,
                          .name = plain(isExact ? tr("exact law") : tr("estimated law")),
                          .colour = ink.text,
                          .points = expected(*laws.own),
                          .certainty = isExact ? Certainty::Exact : Certainty::Estimated});
    if (laws.limit)
        series.push_back(
            {apart ? Mark::Rings : Mark::Dashes, plain(tr("limit law")), ink.reference, expected(*laws.limit)});
    if (laws.uniform)
        series.push_back({.mark = bins.count <= 45 ? Mark::Rings : Mark::Dashes,
                          .name = plain(tr("uniform matrix")),
                          .colour = ink.reference,
                          .points = expected(*laws.uniform),
                          .purpose = Purpose::Asked});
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
    return withUniformLaw ? 2 : weightSpacing(snapshot.construction->shape);
}

Text remarkOn(const Snapshot& snapshot, int round, const Bins& bins, bool halfInView) {
    QStringList sentences;
    if (isPlainUniform(snapshot))
        sentences << tr("A uniform orthogonal matrix can have every odd weight below $n$.");
    else if (bins.spacing == 2 && weightSpacing(snapshot.construction->shape) == 4)
        sentences << tr("A uniform matrix has every odd weight, where these rounds give only those ≡ %1 (mod 4).")
                         .arg(weightResidue(snapshot.construction->shape, round));
    else if (bins.spacing == 4)
        sentences << tr("Every weight is ≡ $k^{r}$ ≡ %1 (mod 4), so three places between possible weights stay empty.")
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
        caveats.push_back({Caveat::Kind::WideBars, tr("%1 possible weights to a count").arg(bins.step / bins.spacing)});
    if (snapshot.laws && !snapshot.laws->exact)
        caveats.push_back(estimatedLawCaveat());
    return caveats;
}

} // namespace

std::optional<int> Bins::nearest(double weight) const {
    const int bin = qRound((weight - centre(0)) / step);
    return bin >= 0 && bin < count ? std::optional(bin) : std::nullopt;
}

const Weights& weightsAfter(const Snapshot& snapshot, int round) {
    return round == snapshot.rounds() ? snapshot.construction->weights : snapshot.history->at(round).weights;
}

bool hasUniformLaw(const Snapshot& snapshot) {
    return snapshot.recipe.blueprint.p == 2 && snapshot.size() >= minSize;
}

Histograms histogramsOf(const Snapshot& snapshot, int round, const Ink& ink, const Ensemble* pool,
                        bool withUniformLaw) {
    const int n = snapshot.size();
    const Shape& shape = snapshot.construction->shape;
    const Weights& weights = weightsAfter(snapshot, round);
    Histograms result{pool != nullptr ? pool->rows : tallyOf(weights.rows),
                      pool != nullptr ? pool->columns : tallyOf(weights.columns)};
    Overlays laws{snapshot.laws ? &snapshot.laws->rounds.at(round).law : nullptr};
    if ((withUniformLaw && hasUniformLaw(snapshot)) || isPlainUniform(snapshot))
        laws.uniform = uniformLaw(n);
    const int spacing = spacingOfBars(snapshot, laws.uniform.has_value());
    Span data = spanOf(result.rows).with(spanOf(result.columns));
    if (laws.own != nullptr)
        data = data.with(bulkOf(*laws.own));
    if (laws.uniform)
        data = data.with(bulkOf(*laws.uniform));
    const Span view = viewAround(data, n, spacing);
    const Bins bins = result.bins = binsOver(view, spacing, weightResidue(shape, round));
    result.remark = remarkOn(snapshot, round, bins, view.holds(n / 2.0));
    result.caveats = caveatsOn(snapshot, bins, pool);
    if (laws.uniform)
        result.caveats.push_back(
            {Caveat::Kind::Definition, {}, tr("A uniform matrix is drawn from all orthogonal ones.")});

    if (laws.own != nullptr && !laws.uniform && view.holds(n / 2.0))
        laws.limit = limitLaw(shape, round);
    const auto total = static_cast<double>(summarize(result.rows).count);
    const std::vector<Series> overlays = lawSeries(laws, snapshot.laws && snapshot.laws->exact, bins, total, ink);

    double tallest = 1;
    const auto chartOf = [&](const Tally& tally, const QString& title, const QString& unit, const QColor& colour) {
        const Summary summary = summarize(tally);
        Chart chart{
            plain(title),
            weightAxis(view, bins),
            {plain(unit)},
            overlays,
            plain(tr("mean %1, standard deviation %2").arg(summary.mean, 0, 'f', 2).arg(summary.spread, 0, 'f', 2))};
        const auto countAt = [&](int weight) { return weight <= n ? static_cast<double>(tally[weight]) : 0; };
        const double width = bins.step > spacing ? 0.85 * bins.step : view.length() <= 100 ? 0.9 : 0.45 * spacing;
        chart.series.insert(chart.series.begin(),
                            {Mark::Bars, plain(pool != nullptr ? tr("%1 seeds").arg(pool->seeds) : tr("observed")),
                             colour, binned(bins, countAt), 1.0 * bins.step, std::max(0.9, width), Purpose::Main});
        for (const Series& series : chart.series)
            tallest = std::max(tallest, std::ranges::max(series.points, {}, &QPointF::y).y());
        return chart;
    };
    result.rowChart = chartOf(result.rows, tr("Row weights"), tr("rows"), ink.rows);
    result.columnChart = chartOf(result.columns, tr("Column weights"), tr("columns"), ink.columns);
    for (Chart* chart : {&result.rowChart, &result.columnChart}) {
        chart->y.most = 1.08 * tallest;
        chart->y.addRoundTicks(7);
        if (view.holds(n / 2.0) && snapshot.recipe.blueprint.p == 2)
            chart->series.push_back({.mark = Mark::Dotted,
                                     .name = math("$n$/2"),
                                     .colour = ink.faint,
                                     .points = {{n / 2.0, 0}, {n / 2.0, chart->y.most}},
                                     .purpose = Purpose::Upright});
    }
    return result;
}

} // namespace qbqo
