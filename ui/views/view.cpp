#include "view.h"

#include "ui/model/strings.h"

namespace qbqo {
namespace {

/// A bar that is cut off at the top looks like one that ends there.
/// A curve plainly goes on past the end of its axis, but a histogram looks whole without some of its bars.
bool cutsBars(const std::vector<Chart>& charts, const Look& look) {
    const auto isCut = [&](QPointF bar) {
        return bar.y() > 0 && (bar.x() < look.xRange->low || bar.x() > look.xRange->high);
    };
    const auto hasCutBar = [&](const Series& series) {
        return series.mark == Mark::Bars && std::ranges::any_of(series.points, isCut);
    };
    return std::ranges::any_of(charts,
                               [&](const Chart& chart) { return std::ranges::any_of(chart.series, hasCutBar); });
}

bool cutsValues(const std::vector<Chart>& charts, const Look& look) {
    const auto isCut = [&](QPointF point, bool isBar) {
        if (look.xRange && (point.x() < look.xRange->low || point.x() > look.xRange->high))
            return false;
        const bool isTooLow = isBar ? point.y() > 0 && point.y() <= look.yRange->low : point.y() < look.yRange->low;
        return isTooLow || point.y() > look.yRange->high;
    };
    for (const Chart& chart : charts) {
        for (const Series& series : chart.series) {
            const auto isCutHere = [&](QPointF point) { return isCut(point, series.mark == Mark::Bars); };
            if ((series.purpose == Purpose::Main || series.isFinding) && std::ranges::any_of(series.points, isCutHere))
                return true;
        }
    }
    return false;
}

} // namespace

Caveats caveatsOf(const ViewRequest& request) {
    if (request.style.concealed)
        return {};
    const ViewKind& kind = viewKind(request.place().view);
    const Snapshot& snapshot = request.snapshot;
    Caveats caveats;
    const bool hasOwnHeading = request.look.parts.titles && request.look.titles.isEmpty();
    if (kind.roundUse == RoundUse::ShowsOne && request.round() < snapshot.rounds() && !hasOwnHeading)
        caveats.push_back({Caveat::Kind::Round, tr("round %1 of %2").arg(request.round()).arg(snapshot.rounds())});
    const std::optional<Region>& region = request.place().region;
    if (region && region->size < snapshot.size() && usesOption(kind, "region"))
        caveats.push_back(
            {Caveat::Kind::Excerpt, tr("only %1 × %1 of the %2 × %2 cells").arg(region->size).arg(snapshot.size())});
    if (kind.namesRecipe && !snapshot.verified) {
        caveats.push_back(notOrthogonalCaveat());
        if (kind.roundUse == RoundUse::ShowsOne) // The matrices of a round may well be orthogonal.
            caveats.back().tag = tr("$P$ is not orthogonal");
    }
    if (kind.charts && request.look.yRange && cutsValues(kind.charts(request), request.look))
        caveats.push_back({Caveat::Kind::LeftOut, {}, tr("Some values lie beyond the ends of the vertical axis.")});
    if (kind.charts && request.look.xRange && cutsBars(kind.charts(request), request.look))
        caveats.push_back({Caveat::Kind::LeftOut, {}, tr("Some bars lie beyond the ends of the horizontal axis.")});
    if (kind.caveats)
        std::ranges::copy(kind.caveats(request), std::back_inserter(caveats));
    return caveats;
}

int seedsShownAt(const Place& place) {
    return usesOption(viewKind(place.view), "ensemble") ? place.ensemble.value_or(1) : 1;
}

bool usesOption(const ViewKind& kind, const QString& option) {
    if (option == "after")
        return kind.roundUse != RoundUse::None;
    if (option == "palette")
        return kind.usesPalette;
    if (option == "bare")
        return static_cast<bool>(kind.barePanels);
    if (QStringList{"x-label", "y-label", "x-range", "y-range", "x-scale", "y-scale"}.contains(option))
        return static_cast<bool>(kind.charts);
    const auto listsIt = [&](const ViewKind& any) { return any.usedOptions.contains(option); };
    return listsIt(kind) || std::ranges::none_of(viewTable(), listsIt);
}

bool haveOneRecipe(const Recipe& one, const Recipe& other, const Place&) {
    return one == other;
}

bool haveOnePattern(const Recipe& one, const Recipe& other, const Place&) {
    return one.blueprint == other.blueprint;
}

void refuseView(const QString& message) {
    refuseInput(message, "view");
}

QRectF ViewRequest::areaOfHeight(double needed) const {
    return {area.topLeft(), QSizeF(area.width(), area.height() > 0 ? area.height() : needed)};
}

} // namespace qbqo
