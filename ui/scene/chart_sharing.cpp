#include "chart_sharing.h"

#include "core/support/errors.h"
#include "ui/model/strings.h"

#include <QHash>
#include <QLineF>
#include <QPolygonF>

#include <cassert>
#include <cmath>
#include <span>

namespace qbqo {
namespace {

constexpr double edgeSlack = 1e-9;

bool isChartOfBars(const Chart& chart) {
    return !chart.series.empty() && chart.series.front().mark == Mark::Bars;
}

bool liesOn(const Axis& axis, double value) {
    const double fraction = axis.fractionOf(value);
    return fraction >= -edgeSlack && fraction <= 1 + edgeSlack;
}

double valueAt(const Axis& axis, double fraction) {
    if (axis.logarithmic)
        return axis.least * std::pow(axis.most / axis.least, fraction);
    return std::lerp(axis.least, axis.most, fraction);
}

/// The part of a segment that lies in the unit square.
std::optional<QLineF> insideUnitSquare(const QLineF& segment) {
    double from = 0;
    double to = 1;
    for (const auto& [start, change] : {std::pair{segment.x1(), segment.dx()}, {segment.y1(), segment.dy()}}) {
        if (change == 0 && (start < 0 || start > 1))
            return std::nullopt;
        if (change != 0) {
            from = std::max(from, std::min(-start / change, (1 - start) / change));
            to = std::min(to, std::max(-start / change, (1 - start) / change));
        }
    }
    if (from < to)
        return QLineF(segment.pointAt(from), segment.pointAt(to));
    return std::nullopt;
}

std::vector<Series> piecesInside(const Series& line, const Axis& x, const Axis& y) {
    const auto toSquare = [&](QPointF point) { return QPointF(x.fractionOf(point.x()), y.fractionOf(point.y())); };
    const auto toData = [&](QPointF point) { return QPointF(valueAt(x, point.x()), valueAt(y, point.y())); };
    std::vector<Series> pieces;
    std::optional<QPointF> end;
    for (qsizetype i = 1; i < line.points.size(); ++i) {
        const std::optional<QLineF> inside = insideUnitSquare({toSquare(line.points[i - 1]), toSquare(line.points[i])});
        if (!inside) {
            end.reset();
            continue;
        }
        if (end != inside->p1())
            pieces.push_back({.mark = line.mark,
                              .colour = line.colour,
                              .points = {toData(inside->p1())},
                              .purpose = line.purpose,
                              .variant = line.variant,
                              .isCut = true,
                              .certainty = line.certainty});
        pieces.back().points << toData(inside->p2());
        end = inside->p2();
    }
    return pieces;
}

void addBandInside(std::vector<Series>& shown, Series band, const Axis& x, const Axis& y) {
    const auto fraction = [](const Axis& axis, double value) { // A logarithm has no value at 0.
        if (axis.logarithmic)
            value = std::max(value, axis.least);
        return axis.fractionOf(value);
    };
    QPolygonF outline;
    for (const QPointF& point : band.points)
        outline << QPointF(fraction(x, point.x()), fraction(y, point.y()));
    if (outline.size() > 2)
        outline = outline.intersected(QRectF(0, 0, 1, 1));
    else if (const std::optional<QLineF> bar = insideUnitSquare({outline.front(), outline.back()}))
        outline = {bar->p1(), bar->p2()};
    else
        return;
    band.points.clear();
    for (const QPointF& point : outline)
        band.points << QPointF(valueAt(x, point.x()), valueAt(y, point.y()));
    shown.push_back(std::move(band));
}

void addBarsInside(std::vector<Series>& shown, Series bars, const Axis& x, const Axis& y) {
    Series overflow{.mark = Mark::Rings,
                    .name = plain(tr("bar goes higher")),
                    .colour = bars.colour.darker(),
                    .certainty = Certainty::AtLeast};
    bars.points.removeIf([&](QPointF point) { return !liesOn(x, point.x()); });
    for (QPointF& point : bars.points) {
        if (point.y() > y.most)
            overflow.points << QPointF(point.x(), y.most);
        if (point.y() > 0 || !y.logarithmic) // An empty bar must stay empty on the next axis too.
            point.setY(std::clamp(point.y(), y.least, y.most));
    }
    bars.points.removeIf([&](QPointF point) { return !liesOn(y, point.y()); });
    if (!bars.points.isEmpty())
        shown.push_back(std::move(bars));
    if (!overflow.points.isEmpty())
        shown.push_back(std::move(overflow));
}

/// A line that leaves the axes becomes its pieces inside them, and its markers become a series of their own.
void addPointsInside(std::vector<Series>& shown, Series series, const Axis& x, const Axis& y) {
    series.points.removeIf(
        [&](QPointF point) { return (x.logarithmic && point.x() <= 0) || (y.logarithmic && point.y() <= 0); });
    const auto isOutside = [&](QPointF point) { return !liesOn(x, point.x()) || !liesOn(y, point.y()); };
    if (series.hasLine() && std::ranges::any_of(series.points, isOutside)) {
        std::vector<Series> pieces = piecesInside(series, x, y);
        if (pieces.empty())
            return;
        pieces.front().name = std::exchange(series.name, {});
        std::ranges::move(pieces, std::back_inserter(shown));
        if (!series.hasDots())
            return;
        series.mark = Mark::Dots;
    }
    series.points.removeIf(isOutside);
    if (!series.points.isEmpty())
        shown.push_back(std::move(series));
}

void addInside(std::vector<Series>& shown, Series series, const Axis& x, const Axis& y) {
    if (series.points.isEmpty()) // It is only an item of the key.
        shown.push_back(std::move(series));
    else if (series.mark == Mark::Band)
        addBandInside(shown, std::move(series), x, y);
    else if (series.mark == Mark::Bars)
        addBarsInside(shown, std::move(series), x, y);
    else
        addPointsInside(shown, std::move(series), x, y);
}

Axis spanning(const std::vector<Chart*>& charts, Axis Chart::*side) {
    assert(!charts.empty());
    const auto hasTicks = [side](const Chart* chart) { return !(chart->*side).ticks.empty(); };
    const auto model = std::ranges::find_if(charts, hasTicks);
    if (model == charts.end()) // Matrices that have no rounds have nothing along that axis.
        return charts.front()->*side;
    const Axis& first = (*model)->*side;
    AxisRange range{first.least, first.most};
    for (const Chart* chart : charts)
        range = {std::min(range.low, (chart->*side).least), std::max(range.high, (chart->*side).most)};
    for (const Chart* chart : charts) { // One that spans the rest has the best ticks.
        if (const Axis& own = chart->*side; own.least == range.low && own.most == range.high && !own.ticks.empty())
            return own;
    }
    return withRange(first, range);
}

/// The least value above 0 that the axis must show. Under bars, a law's thin tails are left to run off it.
std::optional<double> leastPositive(const Chart& chart, double (QPointF::*side)() const) {
    const std::size_t counted = isChartOfBars(chart) ? 1 : chart.series.size();
    std::optional<double> least;
    for (const Series& series : std::span(chart.series).first(counted)) {
        for (const QPointF& point : series.points) {
            const double value = (point.*side)();
            const bool isRulesLength =
                series.isRule() && (series.points.front().*side)() != (series.points.back().*side)();
            if (value > 0 && !isRulesLength && series.mark != Mark::Band)
                least = std::min(value, least.value_or(value));
        }
    }
    return least;
}

bool takesScale(const Axis& axis, Scale scale) {
    return scale != Scale::Auto && axis.logarithmic != (scale == Scale::Log) && !axis.isOfNames && !axis.ticks.empty();
}

Axis rescaledX(const Chart& chart, Scale scale) {
    constexpr double logMargin = 1.1;
    Axis x = chart.x;
    const std::optional<double> least = leastPositive(chart, &QPointF::x);
    if (!least || !takesScale(x, scale))
        return x;
    x.logarithmic = scale == Scale::Log;
    const double low = x.logarithmic ? *least / logMargin : 0;
    return withRange(x, {low, x.most});
}

Axis rescaledY(const Chart& chart, Scale scale) {
    constexpr double logMargin = 1.5;
    Axis y = chart.y;
    const std::optional<double> least = leastPositive(chart, &QPointF::y);
    if (!least || !takesScale(y, scale))
        return y;
    y.logarithmic = scale == Scale::Log;
    if (y.logarithmic)
        return withRange(y, {*least / logMargin, y.most * logMargin});
    // A distance never passes 1, and its logarithmic axis has room to spare above that.
    const double high = y.most < 2 ? 1.05 : y.most;
    return withRange(y, {0, high});
}

} // namespace

Chart withScales(const Chart& chart, Scale x, Scale y) {
    return onAxes(chart, rescaledX(chart, x), rescaledY(chart, y));
}

Axis withRange(Axis axis, const AxisRange& range) {
    if (axis.logarithmic && range.low <= 0)
        refuseInput(tr("The axis of the %1 is logarithmic, so its range must lie above 0.").arg(axis.title.flat()));
    if (axis.isOfNames) {
        std::erase_if(axis.ticks, [&](const Tick& tick) { return tick.value < range.low || tick.value > range.high; });
        return {axis.title, range.low, range.high, false, axis.ticks, true};
    }
    const bool hadWholeTicks =
        std::ranges::all_of(axis.ticks, [](const Tick& tick) { return tick.value == std::round(tick.value); });
    axis.least = range.low;
    axis.most = range.high;
    axis.ticks.clear();
    if (axis.logarithmic)
        axis.addDecadeTicks();
    if (axis.ticks.size() < 3) {
        axis.ticks.clear();
        const double leastStep = hadWholeTicks && range.high - range.low >= 2 ? 1 : 0;
        axis.addRoundTicks(8, leastStep);
    }
    return axis;
}

Chart onAxes(Chart chart, const Axis& x, const Axis& y) {
    if (chart.x == x && chart.y == y)
        return chart;
    for (Series series : std::exchange(chart.series, {})) {
        const bool isRule = series.isRule();
        const QPointF at = series.points.value(0);
        if (isRule && at.y() == series.points.back().y())
            series.points = {{x.least, at.y()}, {x.most, at.y()}};
        else if (isRule)
            series.points = {{at.x(), y.least}, {at.x(), y.most}};
        addInside(chart.series, series, x, y);
    }
    chart.x = x;
    chart.y = y;
    return chart;
}

void shareMarks(const std::vector<Chart*>& charts) {
    QHash<QString, Mark> lines;
    for (const Chart* chart : charts) {
        for (const Series& series : chart->series) {
            if (series.hasLine() && !series.isRule() && series.purpose != Purpose::Main && !series.name.isEmpty())
                lines.insert(series.name.flat(), series.mark);
        }
    }
    for (Chart* chart : charts) {
        for (Series& series : chart->series)
            series.mark = lines.value(series.name.flat(), series.mark);
    }
}

QList<QPointF> withoutFlatEnds(QList<QPointF> points, double tallest) {
    constexpr double leastSeenShare = 0.002;
    const auto isFlat = [&](QPointF point) { return point.y() < leastSeenShare * tallest; };
    while (points.size() > 2 && isFlat(points[0]) && isFlat(points[1]))
        points.removeFirst();
    while (points.size() > 2 && isFlat(points.back()) && isFlat(points[points.size() - 2]))
        points.removeLast();
    return points;
}

void shareAxes(const std::vector<Chart*>& charts) {
    const Axis x = spanning(charts, &Chart::x);
    const Axis y = spanning(charts, &Chart::y);
    for (Chart* chart : charts) {
        for (Series& law : chart->series) {
            if (isChartOfBars(*chart) && law.mark == Mark::Line)
                law.points = withoutFlatEnds(law.points, y.most);
        }
        *chart = onAxes(*chart, x, y);
    }
}

Series variantLine(int index, const Text& name, const QList<QPointF>& points, const Style& style) {
    // After Okabe and Ito, for readers who do not see all colours.
    constexpr std::array<QRgb, 6> colours{0x0072b2, 0xd55e00, 0x009e73, 0xb0579a, 0xc98a00, 0x3d9fd6};
    QColor colour(colours[index % colours.size()]);
    if (isAllGrey(style.palette))
        colour = blend(style.ink.text, style.ink.paper, 0.18 * (index % 4));
    else if (greyOf(style.ink.paper) < 0.5) // They were chosen for white paper.
        colour = blend(colour, style.ink.text, 0.3);
    return {.mark = Mark::Line,
            .name = name,
            .colour = colour,
            .points = points,
            .purpose = Purpose::Main,
            .variant = index + 1};
}

} // namespace qbqo
