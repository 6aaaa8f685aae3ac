#include "sweep_chart.h"

#include "ui/compare/measures.h"
#include "ui/model/strings.h"
#include "ui/scene/chart_sharing.h"
#include "ui/scene/user_text.h"
#include "ui/views/weights/law_charts.h"

#include <cmath>
#include <map>
#include <set>

namespace qbqo {
namespace {

using Points = std::vector<Sweep::Point>;

SortedCaveats caveatsOfPoints(const std::vector<Sweep::Line>& lines) {
    std::vector<Caveats> ofEach;
    for (const Sweep::Line& line : lines)
        std::ranges::transform(line.points, std::back_inserter(ofEach), &Sweep::Point::caveats);
    return sortCaveats(ofEach);
}

template <class Test>
bool anyPoint(const Sweep& sweep, const Test& test) {
    return std::ranges::any_of(sweep.lines,
                               [&](const Sweep::Line& line) { return std::ranges::any_of(line.points, test); });
}

bool hasDeviation(const Sweep::Point& point) {
    return point.amount.deviation.has_value();
}

bool isRoundingError(const Sweep::Line& line, const Sweep::Point& point, const Look& look) {
    return point.amount.value < leastPlottedDistance && look.place.yScale != Scale::Linear &&
           measureNamed(line.measure).spansDecades;
}

bool hasOneK(const Sweep::Line& line) {
    return std::ranges::all_of(line.points,
                               [&](const Sweep::Point& point) { return point.k == line.points.front().k; });
}

bool isOffTheAxes(const Sweep& sweep, const Sweep::Point& point, const Look& look) {
    const auto isPositive = [](const Sweep::Point& any) { return any.amount.value > 0; };
    if (look.place.xScale == Scale::Log && sweep.categories.isEmpty() && point.x <= 0)
        return true;
    return look.place.yScale == Scale::Log && !isPositive(point) && anyPoint(sweep, isPositive);
}

AxisRange extentOfOption(const Sweep& sweep) {
    QList<double> values;
    for (const Sweep::Line& line : sweep.lines)
        std::ranges::transform(line.points, std::back_inserter(values), &Sweep::Point::x);
    const auto [least, most] = std::ranges::minmax(values);
    return {least, most};
}

AxisRange heightsOf(const std::vector<Series>& all) {
    AxisRange extent{std::numeric_limits<double>::max(), 0};
    for (const Series& series : all) {
        for (const QPointF& point : series.points)
            extent = {std::min(extent.low, point.y()), std::max(extent.high, point.y())};
    }
    extent.low = std::min(extent.low, extent.high);
    return extent;
}

/// A person's own label takes the place of the name, which is markup.
Text nameOrLabel(const QString& name, const QString& label, const Look& look) {
    return label.isEmpty() ? math(name) : userTextOrTyped(label, look.setsMathematics);
}

Axis optionAxis(const Sweep& sweep, const Look& look, const AxisRange& extent) {
    constexpr double ratioForLogScale = 16;
    Axis axis{math(sweep.option)};
    if (!sweep.categories.isEmpty()) {
        axis = {.title = axis.title,
                .least = -0.5,
                .most = static_cast<double>(sweep.categories.size()) - 0.5,
                .isOfNames = true};
        for (qsizetype index = 0; index < sweep.categories.size(); ++index) {
            const QString label = sweep.categoryLabels.value(index);
            axis.ticks.push_back({static_cast<double>(index), nameOrLabel(sweep.categories[index], label, look)});
        }
    } else if (sweep.option == "$n$" && extent.high >= ratioForLogScale * extent.low) {
        axis = {axis.title, extent.low / 1.15, extent.high * 1.15, true};
        for (int n = 4; n <= axis.most; n *= 2) {
            if (n >= axis.least)
                axis.ticks.push_back({1.0 * n, plain(n)});
        }
    } else {
        const double margin = std::max(0.4, (extent.high - extent.low) / 40);
        axis = {axis.title, extent.low - margin, extent.high + margin};
        axis.addRoundTicks(12);
    }
    return axis;
}

Axis measureAxis(const Text& title, bool spansDecades, const AxisRange& extent) {
    if (spansDecades && extent.high > 0) {
        Axis axis{title, std::pow(10, std::min(-1.0, std::floor(std::log10(extent.low / 1.2)))), 1.6, true};
        axis.addDecadeTicks();
        return axis;
    }
    Axis axis{title, 0, extent.high > 0 ? 1.08 * extent.high : 1};
    axis.addRoundTicks(7, extent.high >= 3 ? 1 : 0);
    return axis;
}

/// Makes the one chart of these lines.
class SweepChartMaker {
public:
    SweepChartMaker(const Sweep& sweep, std::vector<Sweep::Line> lines, QStringList saidOfAll, const Look& look,
                    const Style& style)
        : sweep_(sweep), lines_(std::move(lines)), saidOfAll_(std::move(saidOfAll)), look_(look), style_(style),
          measure_(measureNamed(lines_.front().measure)), hasOneMeasure_(lines_.back().measure == measure_.name) {
        for (const Sweep::Line& line : lines_) {
            for (const Sweep::Point& point : line.points) {
                if (point.k)
                    families_.insert(*point.k);
            }
        }
        if (std::ranges::all_of(lines_, hasOneK)) // Each line's name then says it.
            families_.clear();
    }

    Chart make() {
        for (int index = 0; index < std::ssize(lines_); ++index)
            addLine(index);
        addKeyOfFamilies();
        std::vector<Series> drawn = bands_;
        if (bands_.size() > 1) // One band can hide another, but for its edges.
            std::ranges::copy(edges_, std::back_inserter(drawn));
        drawn.insert(drawn.end(), curves_.begin(), curves_.end());
        for (const auto& [tag, flagged] : flags_)
            drawn.push_back(flagged);
        if (anyPoint(sweep_, hasDeviation))
            drawn.push_back({Mark::Band, plain(tr("± 1 standard deviation over the seeds")), colourOfAllBands()});
        chart_.series = drawn;

        chart_.x = optionAxis(sweep_, look_, extentOfOption(sweep_));
        const AxisRange extent{heightsOf(curves_).low, heightsOf(drawn).high};
        chart_.y = measureAxis(math(hasOneMeasure_ ? measure_.title : measure_.axis), measure_.spansDecades, extent);
        for (Datum& datum : chart_.data) {
            if (chart_.x.isOfNames)
                datum.place = chart_.x.ticks[qRound(datum.x)].label;
        }
        for (Series& band : chart_.series) { // No measure is negative.
            for (QPointF& point : band.points)
                point.setY(std::max(point.y(), chart_.y.least));
        }
        return chart_;
    }

private:
    QColor tinted(const QColor& colour) const { return blend(colour, style_.ink.paper, 0.78); }

    QColor colourOfAllBands() const {
        const bool areAlike = !bands_.empty() && bands_.front().colour == bands_.back().colour;
        return areAlike ? bands_.front().colour : tinted(style_.ink.faint);
    }

    /// With one line and few values of k, each k is a line of its own kind. Otherwise a marker tells it.
    bool hasLineForEachK() const {
        constexpr std::size_t mostLines = 12;
        return lines_.size() == 1 && families_.size() > 1 && families_.size() <= mostLines;
    }
    bool hasMarkerForEachK() const { return families_.size() > 1 && !hasLineForEachK(); }

    int familyIndexOf(int k) const { return static_cast<int>(std::distance(families_.begin(), families_.find(k))); }
    static Marker markerOfFamily(int index) { return Series{.variant = std::min(index + 1, variantMarkers)}.marker(); }

    Text nameOf(const Sweep::Line& line) const {
        const Text own = nameOrLabel(line.name, line.label, look_);
        return joinedTexts({own, hasOneMeasure_ ? Text() : math(measureNamed(line.measure).title)}, ": ");
    }

    /// Lines over names stand a little apart, so that none hides another.
    QPointF placeOf(const Sweep::Point& point, int line) const {
        const auto count = static_cast<double>(lines_.size());
        const double aside = sweep_.categories.isEmpty() ? 0 : (line - (count - 1) / 2) * std::min(0.12, 0.6 / count);
        return {point.x + aside, point.amount.value};
    }

    void addLine(int index) {
        const Sweep::Line& line = lines_[index];
        const Measure& measure = measureNamed(line.measure);
        QStringList ofLine = caveatsOfPoints({line}).shared;
        ofLine.removeIf([this](const QString& tag) { return saidOfAll_.contains(tag); });
        if (line.points.empty())
            ofLine << tr("does not apply");
        else if (families_.empty() && line.points.front().k)
            ofLine.prepend(QString("$k$ = %1").arg(*line.points.front().k));
        const Text name = withTags(nameOf(line), math(ofLine.join(", ")));
        const Series model = variantLine(index, name, {}, style_);

        Series unresolved = unresolvedDistances(model.colour);
        unresolved.name = joinedTexts({nameOf(line), unresolved.name}, ", ");
        std::map<std::optional<int>, Points> families;
        for (const Sweep::Point& point : line.points) {
            if (isRoundingError(line, point, look_))
                continue;
            chart_.data.push_back(
                {nameOf(line), point.x, math(measure.title), point.amount, tagsOf(point.caveats), {}, point.k});
            if (measure.isUnresolved(point.amount)) {
                unresolved.points << QPointF(placeOf(point, index).x(), leastEstimatedDistance);
                continue;
            }
            families[point.k].push_back(point);
            for (const QString& tag : tagsOf(point.caveats)) {
                if (!saidOfAll_.contains(tag) && !ofLine.contains(tag))
                    flag(tag, placeOf(point, index));
            }
        }
        if (families.empty() || hasMarkerForEachK()) { // Its item in the key.
            curves_.push_back(model);
            curves_.back().ownMarker = Marker::None;
        }
        for (const auto& [k, points] : families)
            addCurve(curveOfFamily(model, k), points, index);
        if (!unresolved.points.isEmpty())
            curves_.push_back(unresolved);
    }

    Series curveOfFamily(Series model, std::optional<int> k) const {
        if (hasMarkerForEachK()) {
            model.name = {};
            model.ownMarker = k ? markerOfFamily(familyIndexOf(*k)) : Marker::None;
        } else if (hasLineForEachK() && k) {
            const Text name = joinedTexts({math(QString("$k$ = %1").arg(*k)), model.name}, ", ");
            model = variantLine(familyIndexOf(*k), name, {}, style_);
            model.ownMarker = model.marker(); // However many points it comes to have.
        }
        return model;
    }

    void addCurve(Series curve, const Points& points, int line) {
        QList<QPointF> upper;
        QList<QPointF> lower;
        for (const Sweep::Point& point : points) {
            const QPointF place = curve.points.emplace_back(placeOf(point, line));
            if (hasDeviation(point) && !isOffTheAxes(sweep_, point, look_)) {
                upper << place + QPointF(0, *point.amount.deviation);
                lower << place - QPointF(0, *point.amount.deviation);
            }
        }
        if (!sweep_.isJoined)
            curve.mark = Mark::Dots;
        curves_.push_back(curve);
        if (upper == lower) // Every seed gives the same.
            return;
        if (!sweep_.isJoined || upper.size() < 2) {
            for (qsizetype index = 0; index < upper.size(); ++index)
                bands_.push_back({Mark::Band, {}, tinted(curve.colour), {lower[index], upper[index]}});
            return;
        }
        for (const QList<QPointF>& edge : {upper, lower})
            edges_.push_back({.colour = blend(curve.colour, style_.ink.paper, 0.6), .points = edge, .isCut = true});
        std::ranges::reverse(lower);
        bands_.push_back({Mark::Band, {}, tinted(curve.colour), upper + lower});
    }

    void flag(const QString& tag, QPointF place) {
        constexpr std::array markers{Marker::Ring, Marker::Diamond, Marker::Triangle};
        Series first{.mark = Mark::Rings,
                     .name = math(tag),
                     .colour = style_.ink.faint,
                     .ownMarker = markers[flags_.size() % markers.size()]};
        if (tag == notOrthogonalCaveat().tag) {
            first.colour = style_.ink.alarm;
            first.ownMarker = Marker::Cross;
        }
        flags_.try_emplace(tag, first).first->second.points << place;
    }

    void addKeyOfFamilies() {
        if (!hasMarkerForEachK())
            return;
        for (const int k : families_) {
            const int index = familyIndexOf(k);
            const bool standsForTheRest = index + 1 == variantMarkers && std::ssize(families_) > variantMarkers;
            if (index < variantMarkers)
                curves_.push_back({.mark = Mark::Dots,
                                   .name = math(QString(standsForTheRest ? "$k$ ≥ %1" : "$k$ = %1").arg(k)),
                                   .colour = style_.ink.faint,
                                   .variant = index + 1});
        }
    }

    const Sweep& sweep_;
    std::vector<Sweep::Line> lines_;
    QStringList saidOfAll_;
    const Look& look_;
    const Style& style_;
    const Measure& measure_;
    bool hasOneMeasure_;
    std::set<int> families_; ///< The values of k.
    Chart chart_;
    std::vector<Series> bands_, edges_, curves_;
    std::map<QString, Series> flags_;
};

} // namespace

std::vector<Chart> sweepCharts(const Sweep& sweep, const Look& look, const Style& style) {
    QStringList axes;
    std::vector<std::vector<Sweep::Line>> groups;
    for (const Sweep::Line& line : sweep.lines) {
        const Measure& measure = measureNamed(line.measure);
        const QString& axis = measure.axis.isEmpty() ? measure.name : measure.axis;
        if (!axes.contains(axis)) {
            axes << axis;
            groups.emplace_back();
        }
        groups[axes.indexOf(axis)].push_back(line);
    }
    const QStringList saidOfAll = caveatsOfPoints(sweep.lines).shared;
    std::vector<Chart> charts;
    charts.reserve(groups.size());
    for (const std::vector<Sweep::Line>& lines : groups)
        charts.push_back(SweepChartMaker(sweep, lines, saidOfAll, look, style).make());
    return charts;
}

Caveats sweepCaveats(const Sweep& sweep, const Look& look) {
    const SortedCaveats sorted = caveatsOfPoints(sweep.lines);
    Caveats caveats;
    for (const Sweep::Line& line : sweep.lines) {
        for (const Sweep::Point& point : line.points) {
            for (Caveat caveat : point.caveats) {
                if (!sorted.shared.contains(caveat.tag))
                    caveat.tag.clear();
                if (std::ranges::count(caveats, caveat) == 0)
                    caveats.push_back(caveat);
            }
        }
    }
    if (!look.parts.legend) { // The key would have said these.
        caveats.push_back({Caveat::Kind::LeftOut, {}, SortedCaveats{sorted.own}.sentences(false)});
        if (anyPoint(sweep, [](const Sweep::Point& point) { return point.k.has_value(); }))
            caveats.push_back(
                {Caveat::Kind::LeftOut, {}, tr("These sizes differ in $k$, and a line joins those of one $k$.")});
        if (anyPoint(sweep, hasDeviation))
            caveats.push_back({Caveat::Kind::Seeds, {}, tr("A band is ± 1 standard deviation over the seeds.")});
    }
    if (sweep.lacksKept)
        caveats.push_back({Caveat::Kind::LeftOut, {}, tr("The kept matrix is not in this sweep.")});
    if (sweep.lacksPoints)
        caveats.push_back({Caveat::Kind::LeftOut, {}, tr("A point is missing where a measure does not apply.")});
    const auto hasVanished = [&](const Sweep::Line& line) {
        return std::ranges::any_of(line.points,
                                   [&](const Sweep::Point& point) { return isRoundingError(line, point, look); });
    };
    if (std::ranges::any_of(sweep.lines, hasVanished))
        caveats.push_back({Caveat::Kind::LeftOut, {}, tr("Distances under 10^{−12} are left out.")});
    if (anyPoint(sweep, [&](const Sweep::Point& point) { return isOffTheAxes(sweep, point, look); }))
        caveats.push_back({Caveat::Kind::LeftOut, {}, tr("Points at 0 have no place on a logarithmic axis.")});
    return caveats;
}

} // namespace qbqo
