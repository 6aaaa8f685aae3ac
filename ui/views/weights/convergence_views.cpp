#include "law_charts.h"
#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

QString whyNoConvergence(const Blueprint& blueprint) {
    if (followsLaws(blueprint))
        return {};
    return tr("The weight law is known only for orthogonal rounds over GF(2) with k above 1, so this matrix has no "
              "convergence chart.");
}

void prepareConvergence(Snapshot& snapshot, const Place&, const Progress& progress) {
    snapshot.addHistory(progress.part(0, 0.7));
    snapshot.addLaws(progress.part(0.7, 1));
}

Caveats lawCaveats(const ViewRequest& request) {
    if (request.snapshot.laws->exact)
        return {};
    return {estimatedLawCaveat()};
}

/// Both of its charts, or just one.
ViewKind lawView(View id, const QString& name, const QString& title, int since, std::optional<int> only) {
    const auto charts = [only](const ViewRequest& request) {
        std::vector<Chart> both = convergenceCharts(request.snapshot, request.style.ink);
        if (only)
            return std::vector{both[*only]};
        return both;
    };
    const int count = only ? 1 : 2;
    const ViewKind kind{
        .id = id,
        .name = name,
        .title = title,
        .since = since,
        .roundUse = RoundUse::None,
        .usedOptions = {"grid"},
        .whyNot = whyNoConvergence,
        .prepare = prepareConvergence,
        .draw = [=](Scene& scene,
                    const ViewRequest& request) { return Drawn{drawChartRow(scene, charts(request), request)}; },
        .charts = charts,
        .units = {2.4 * count, 1.7},
        .caveats = lawCaveats,
        .areAlike = haveOnePattern};
    return asChartRow(kind, count);
}

} // namespace

ViewKind convergenceView() {
    return lawView(View::Convergence, "convergence", tr("Convergence"), 1, std::nullopt);
}

ViewKind meanWeightView() {
    return lawView(View::MeanWeight, "mean-weight", tr("Mean weight by round"), 3, 0);
}

ViewKind distanceView() {
    return lawView(View::Distance, "distance", tr("Distance by round"), 3, 1);
}

} // namespace qbqo
