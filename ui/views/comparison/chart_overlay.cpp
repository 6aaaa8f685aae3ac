#include "chart_overlay.h"

#include "ui/model/strings.h"
#include "ui/scene/chart_sharing.h"

#include <QPolygonF>

#include <cassert>
#include <span>

namespace qbqo {
namespace {

/// Such as "exactly 8", or "between 10 and 16"; empty for a chart with no findings.
Text rangeOfFindings(const std::vector<Series>& own) {
    QList<double> values;
    for (const Series& series : own) {
        if (series.isFinding && !series.name.isEmpty() && !series.points.isEmpty())
            values << series.points.front().y();
    }
    if (values.isEmpty())
        return {};
    const auto [least, most] = std::ranges::minmax(values);
    return plain(least == most ? tr("exactly %1").arg(least) : tr("between %1 and %2").arg(least).arg(most));
}

class OverlayMaker {
public:
    OverlayMaker(const std::vector<Chart>& charts, const Style& style)
        : charts_(charts), style_(style), overlay_{charts.front().title, charts.front().x, charts.front().y} {
        std::ranges::copy_if(charts.front().series, std::back_inserter(explained_),
                             [this](const Series& series) { return isCommon(series); });
    }

    void add(int index, const Text& name, const Text& tags) {
        std::vector<Series> own;
        std::ranges::copy_if(charts_[index].series, std::back_inserter(own),
                             [this](const Series& series) { return !isCommon(series); });
        if (own.empty())
            return;
        Series line = variantLine(index, withTags(joinedTexts({name, rangeOfFindings(own)}, ": "), tags), {}, style_);
        const bool isHistogram = own.front().mark == Mark::Bars;
        if (std::ranges::any_of(own, &Series::isFinding))
            line.mark = Mark::Bars; // Their markers tell their kind, so the member goes by its colour.
        else
            takeLead(line, own, index);
        overlay_.series.push_back(line);
        for (const Series& series : own) {
            if (series.purpose == Purpose::Asked)
                addAsked(series);
            else if (!series.scope.isEmpty())
                addExpected(series);
            else if (series.isFinding ||
                     (!series.isRule() && !series.hasLine() && !isHistogram)) // The rest is clutter.
                addInColourOf(line, series, index);
        }
    }

    Chart finish() {
        if (overlay_.series.empty())
            overlay_.finding = plain(tr("the same for all %1").arg(charts_.size()));
        else if (std::ssize(leads_) == std::ssize(charts_) &&
                 std::ranges::count(leads_, leads_.front()) == std::ssize(leads_))
            overlay_.finding = leads_.front();
        overlay_.series.insert(overlay_.series.end(), explained_.begin(), explained_.end());
        std::ranges::copy(namedExpectations(), std::back_inserter(overlay_.series));
        // What was found of the matrices lies on top of what it is held against.
        std::vector<Series> onTop;
        for (Series& series : overlay_.series) {
            if (series.isFinding)
                onTop.push_back(std::exchange(series, {}));
        }
        std::erase(overlay_.series, Series());
        overlay_.series.insert(overlay_.series.end(), onTop.begin(), onTop.end());
        return overlay_;
    }

private:
    bool isCommon(const Series& series) const {
        const auto hasIt = [&](const Chart& chart) { return std::ranges::count(chart.series, series) > 0; };
        return charts_.size() > 1 && !series.isFinding && series.mark != Mark::Bars &&
               std::ranges::all_of(charts_, hasIt);
    }

    /// Where single weights can be seen, a line between two counts would pass for counts of the weights between.
    bool hasRoomForBars() const {
        constexpr double mostBars = 160;
        constexpr std::size_t mostCharts = 4;
        const double bars = (overlay_.x.most - overlay_.x.least) * static_cast<double>(charts_.size());
        return charts_.size() <= mostCharts && bars <= mostBars && !overlay_.x.logarithmic;
    }

    /// Some chart counts weights that can hardly occur, so its line would drop to 0 between the others.
    bool hasCombs() const {
        const auto isComb = [](const Chart& chart) {
            const QList<QPointF>& counts = chart.series.front().points;
            int teeth = 0;
            for (qsizetype index = 1; index < counts.size(); ++index) {
                if (counts[index - 1].y() > 2 && counts[index].y() == 0)
                    ++teeth;
            }
            return teeth > 2;
        };
        return std::ranges::any_of(charts_, isComb);
    }

    /// The member's line takes the place of its main series, or else of its first that is no rule.
    void takeLead(Series& line, std::vector<Series>& own, int index) {
        auto lead = std::ranges::find(own, Purpose::Main, &Series::purpose);
        if (lead == own.end())
            lead = std::ranges::find_if_not(own, &Series::isRule);
        if (lead == own.end())
            return;
        line.points = lead->points;
        line.certainty = lead->certainty;
        if (lead->mark == Mark::Bars && hasRoomForBars()) {
            const auto count = static_cast<double>(charts_.size());
            line.mark = Mark::Bars;
            line.barWidth = 0.9 / count; // Together they stay within their own weight.
            if (isAllGrey(style_.palette))
                line.colour = blend(style_.ink.text, style_.ink.paper, index / count);
            line.points = QPolygonF(line.points).translated((index - (count - 1) / 2) * line.barWidth, 0);
        } else if (lead->mark == Mark::Bars && (overlay_.y.logarithmic || hasCombs())) {
            line.points.removeIf([](QPointF point) { return point.y() <= 0; });
            line.mark = Mark::Dots;
        } else if (lead->mark == Mark::Bars) {
            line.points = withoutFlatEnds(line.points, overlay_.y.most);
        } else {
            line.mark = lead->hasLine() ? Mark::Line : Mark::Dots;
            leads_.push_back(lead->name);
        }
        if (line.mark == Mark::Dots && line.marker() == Marker::Square) // It would hide a disc at the same place.
            line.mark = Mark::Rings;
        own.erase(lead);
    }

    /// Charts of one size hold stretches of one law, which are joined.
    void addAsked(Series law) {
        for (Series& earlier : explained_) {
            if (earlier.purpose != Purpose::Asked)
                continue;
            const auto isKnown = [&](QPointF point) { return earlier.points.contains(point); };
            if (std::ranges::any_of(law.points, [&](QPointF point) { return point.y() > 0.01 && isKnown(point); })) {
                law.points.removeIf(isKnown);
                earlier.points += law.points;
                std::ranges::sort(earlier.points, {}, &QPointF::x);
                return;
            }
            law.name = {};
        }
        explained_.push_back(law);
    }

    /// It is no finding about any member, so it keeps its own colour.
    void addExpected(const Series& series) {
        const auto twin = std::ranges::find_if(
            expected_, [&](const Series& other) { return other.name == series.name && other.scope == series.scope; });
        if (twin == expected_.end())
            expected_.push_back(series);
        else if (twin->points.size() < series.points.size())
            *twin = series;
    }

    /// Those of one kind are told apart by their scope, and curves by their markers too.
    std::vector<Series> namedExpectations() const {
        std::vector<Series> named = expected_;
        int curves = 0;
        for (Series& series : named) {
            if (std::ranges::count(expected_, series.commonName(), &Series::commonName) < 2)
                continue;
            series.variant = series.isRule() ? 0 : ++curves;
            series.name = withTags(series.name, series.scope);
            series.sharedName = {};
        }
        return named;
    }

    void addInColourOf(const Series& line, Series series, int index) {
        Series item{.mark = series.mark, .name = series.commonName(), .certainty = series.certainty};
        if (series.isFinding) {
            item.mark = Mark::Rings;
            series.ownMarker = series.name.isEmpty() ? Marker::None : item.marker();
            if (!series.isRule())
                series.points = QPolygonF(series.points).translated(stepAside(index), 0);
        }
        explain(item);
        series.name = series.sharedName = {};
        series.colour = line.colour;
        overlay_.series.push_back(series);
    }

    /// Findings at one place stand side by side, in the order of the key.
    double stepAside(int index) const {
        constexpr double widestStep = 0.22;
        constexpr double room = 0.8;
        const auto placeOf = [](const Chart& chart) {
            const auto found = std::ranges::find_if(chart.series, &Series::isFinding);
            return found == chart.series.end() || found->isRule() ? std::optional<double>() : found->points.front().x();
        };
        const std::optional<double> place = placeOf(charts_[index]);
        const auto together = static_cast<double>(std::ranges::count(charts_, place, placeOf));
        const auto before = static_cast<double>(std::ranges::count(std::span(charts_).first(index), place, placeOf));
        return (before - (together - 1) / 2) * std::min(widestStep, room / together);
    }

    /// An item of the key alone, in no member's colour.
    void explain(Series item) {
        item.colour = style_.ink.faint;
        if (!item.name.isEmpty() && std::ranges::count(explained_, item.name, &Series::name) == 0)
            explained_.push_back(item);
    }

    const std::vector<Chart>& charts_;
    const Style& style_;
    Chart overlay_;
    std::vector<Series> explained_;
    std::vector<Series> expected_;
    std::vector<Text> leads_; ///< What the members' lines are, where they are no counts.
};

} // namespace

Chart overlayOf(const std::vector<Chart>& charts, const std::vector<Text>& names, const std::vector<Text>& tags,
                const Style& style) {
    assert(!charts.empty() && names.size() == charts.size() && tags.size() == charts.size());
    OverlayMaker maker(charts, style);
    for (int index = 0; index < std::ssize(charts); ++index)
        maker.add(index, names[index], tags[index]);
    return maker.finish();
}

} // namespace qbqo
