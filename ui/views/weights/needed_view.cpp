#include "law_charts.h"
#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

bool haveOneSize(const Recipe& one, const Recipe& other, const Place&) {
    return one.blueprint.n == other.blueprint.n && one.blueprint.p == other.blueprint.p;
}

Caveats neededCaveats(const ViewRequest&) {
    return {roundsNeededCaveat(),
            {Caveat::Kind::Estimate, {}, tr("Past $n$ = %1 the rounds are estimated.").arg(maxExactLawSize)}};
}

} // namespace

ViewKind neededView() {
    const auto charts = [](const ViewRequest& request) {
        return std::vector{neededChart(request.snapshot, request.style.ink)};
    };
    const ViewKind kind{
        .id = View::Needed,
        .name = "needed",
        .title = tr("Rounds needed"),
        .roundUse = RoundUse::None,
        .usedOptions = {"grid"},
        .whyNot = whyNoRoundsNeeded,
        .prepare = [](Snapshot& snapshot, const Place&, const Progress& progress) { snapshot.addNeeds(progress); },
        .draw =
            [=](Scene& scene, const ViewRequest& request) {
                const Text remark = request.style.concealed ? Text() : neededRemark(*request.snapshot.needs);
                return Drawn{drawChartRow(scene, charts(request), request), remark};
            },
        .charts = charts,
        .namesRecipe = false,
        .caveats = neededCaveats,
        .areAlike = haveOneSize};
    return asChartRow(kind, 1);
}

} // namespace qbqo
