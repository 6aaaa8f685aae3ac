#include "chart_sharing.h"

#include "core/support/errors.h"
#include "ui/model/strings.h"

#include <QHash>
#include <QLineF>

#include <cmath>

namespace qbqo {
namespace {

constexpr double edgeSlack = 1e-9;

bool liesOn(const Axis& axis, double value) {
    const double fraction = axis.fractionOf(value);
    return fraction >= -edgeSlack && fraction <= 1 + edgeSlack;
}

double valueAt(const Axis& axis, double fraction) {
    return axis.logarithmic ? axis.least * std::pow(axis.most / axis.least, fraction)
                            : std::lerp(axis.least, axis.most, fraction);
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
    return from < to ? std::optional(QLineF(segment.pointAt(from), segment.pointAt(to))) : std::nullopt;
}

std::vector<Series> piecesInside(const Series& line, const Axis& x, const Axis& y) {
    const auto toSquare = [&](QPointF point) { return QPointF(x.fractionOf(point.x()), y.fractionOf(point.y())); };
    const auto toData = [&](QPointF point) { return QPointF(valueAt(x, point.x()), valueAt(y, point.y())); };
    std::vector<Series> pieces;
    std::optional<QPointF> end;
    for (qsizetype i = 1; i < line.points.size(); ++i) {
        const std::optional<QLineF> inside = insideUnitSquare({toSquare(line.points[i - 1]), toSquare(line.points[i])});
        if (inside && end != inside->p1())
            pieces.push_back({.mark = line.mark,
                              .colour = line.colour,
                              .points = {toData(inside->p1())},
                              .variant = line.variant,
                              .isCut = true});
        if (inside)
            pieces.back().points << toData(inside->p2());
        end = inside ? std::optional(inside->p2()) : std::nullopt;
    }
    return pieces;
}

void addInside(std::vector<Series>& shown, Series series, const Axis& x, const Axis& y) {
    const auto isOutside = [&](QPointF point) { return !liesOn(x, point.x()) || !liesOn(y, point.y()); };
    if (series.mark == Mark::Bars) {
        series.points.removeIf([&](QPointF point) { return !liesOn(x, point.x()); });
        for (QPointF& point : series.points)
            point.setY(std::clamp(point.y(), y.least, y.most));
    } else if (std::ranges::any_of(series.points, isOutside) && series.hasLine()) {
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

/// A count that runs along zero would only hide the lines of the others.
QList<QPointF> withoutFlatEnds(QList<QPointF> points, double tallest) {
    const auto isFlat = [&](QPointF point) { return point.y() < 0.002 * tallest; };
    while (points.size() > 2 && isFlat(points[0]) && isFlat(points[1]))
        points.removeFirst();
    while (points.size() > 2 && isFlat(points.back()) && isFlat(points[points.size() - 2]))
        points.removeLast();
    return points;
}

/// The main series first, and then any lone points. Laws over bars and rules that differ would only be clutter.
std::vector<Series> worthOverlaying(const std::vector<Series>& own) {
    std::vector<Series> kept;
    std::ranges::copy_if(own, std::back_inserter(kept),
                         [](const Series& series) { return series.purpose == Purpose::Main; });
    if (kept.empty() || kept.front().mark != Mark::Bars)
        std::ranges::copy_if(own, std::back_inserter(kept), [](const Series& series) {
            return series.purpose == Purpose::Other && !series.hasLine();
        });
    if (kept.empty() && !own.empty())
        kept.push_back(own.back());
    return kept;
}

Axis spanning(const std::vector<Chart*>& charts, Axis Chart::*side) {
    const Axis& first = charts.front()->*side;
    AxisRange range{first.least, first.most};
    for (const Chart* chart : charts)
        range = {std::min(range.low, (chart->*side).least), std::max(range.high, (chart->*side).most)};
    for (const Chart* chart : charts) { // One that spans the rest has the best ticks.
        if (const Axis& own = chart->*side; own.least == range.low && own.most == range.high && !own.ticks.empty())
            return own;
    }
    return withRange(first, range);
}

} // namespace

Axis withRange(Axis axis, const AxisRange& range) {
    if (axis.logarithmic && range.low <= 0)
        throw InputError(tr("The axis of the %1 is logarithmic, so its range must lie above 0.")
                             .arg(axis.title.flat())
                             .toStdString());
    const bool hadWholeTicks =
        std::ranges::all_of(axis.ticks, [](const Tick& tick) { return tick.value == std::round(tick.value); });
    axis.least = range.low;
    axis.most = range.high;
    axis.ticks.clear();
    if (axis.logarithmic)
        axis.addDecadeTicks();
    if (axis.ticks.size() < 2) {
        axis.ticks.clear();
        axis.addRoundTicks(8, hadWholeTicks && range.high - range.low >= 2 ? 1 : 0);
    }
    return axis;
}

Chart onAxes(Chart chart, const Axis& x, const Axis& y) {
    if (chart.x == x && chart.y == y)
        return chart;
    for (Series series : std::exchange(chart.series, {})) {
        const bool isRule =
            series.purpose == Purpose::Level || series.purpose == Purpose::Upright || series.purpose == Purpose::Aside;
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
            if (series.hasLine() && series.purpose == Purpose::Other && !series.name.isEmpty())
                lines.insert(series.name.flat(), series.mark);
        }
    }
    for (Chart* chart : charts) {
        for (Series& series : chart->series)
            series.mark = lines.value(series.name.flat(), series.mark);
    }
}

void shareAxes(const std::vector<Chart*>& charts) {
    const Axis x = spanning(charts, &Chart::x);
    const Axis y = spanning(charts, &Chart::y);
    for (Chart* chart : charts) {
        const bool isHistogram = !chart->series.empty() && chart->series.front().mark == Mark::Bars;
        for (Series& law : chart->series) {
            if (isHistogram && law.mark == Mark::Line)
                law.points = withoutFlatEnds(law.points, y.most);
        }
        *chart = onAxes(*chart, x, y);
    }
}

Series variantLine(int index, const Text& name, const QList<QPointF>& points, const Style& style) {
    // After Okabe and Ito, for readers who do not see all colours.
    constexpr std::array<QRgb, 6> colours{0x0072b2, 0xd55e00, 0x009e73, 0xb0579a, 0xc98a00, 0x3d9fd6};
    const QColor colour = isAllGrey(style.palette) ? blend(style.ink.text, style.ink.paper, 0.2 * (index % 3))
                                                   : QColor(colours[index % colours.size()]);
    return {.mark = Mark::Line,
            .name = name,
            .colour = colour,
            .points = points,
            .purpose = Purpose::Main,
            .variant = index + 1};
}

Chart overlayOf(const std::vector<Chart>& charts, const std::vector<Text>& names, const Style& style) {
    const auto isCommon = [&](const Series& series) {
        return charts.size() > 1 && std::ranges::all_of(charts, [&](const Chart& chart) {
                   return std::ranges::count(chart.series, series) > 0;
               });
    };
    Chart overlay{charts.front().title, charts.front().x, charts.front().y};
    std::vector<Series> shared;
    std::ranges::copy_if(charts.front().series, std::back_inserter(shared), isCommon);
    for (int index = 0; index < std::ssize(charts); ++index) {
        std::vector<Series> own;
        std::ranges::remove_copy_if(charts[index].series, std::back_inserter(own), isCommon);
        own = worthOverlaying(own);
        const bool hasBars = !own.empty() && own.front().mark == Mark::Bars;
        if (hasBars)
            own.front().points = withoutFlatEnds(own.front().points, overlay.y.most);
        const Series line =
            variantLine(index, names[index], own.empty() ? QList<QPointF>() : own.front().points, style);
        overlay.series.push_back(line);
        if (!own.empty() && !own.front().hasLine() && !hasBars)
            overlay.series.back().mark = Mark::Dots;
        for (std::size_t extra = 1; extra < own.size(); ++extra) {
            const Series& points = own[extra];
            overlay.series.push_back({points.mark, {}, line.colour, points.points});
            const Series keyed{points.mark, points.sharedName.isEmpty() ? points.name : points.sharedName,
                               style.ink.faint};
            if (std::ranges::count(shared, keyed) == 0)
                shared.push_back(keyed);
        }
    }
    std::ranges::copy(shared, std::back_inserter(overlay.series));
    return overlay;
}

} // namespace qbqo
