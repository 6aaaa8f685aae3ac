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

/// Both of its charts, or just one.
ViewKind lawView(View id, const QString& name, const QString& title, std::optional<int> only) {
    const auto charts = [only](const Subject& subject) {
        std::vector<Chart> both = convergenceCharts(subject.snapshot, subject.style.ink);
        return only ? std::vector{both[*only]} : both;
    };
    const ViewKind kind{
        .id = id,
        .name = name,
        .title = title,
        .since = only ? 3 : 1,
        .roundUse = RoundUse::None,
        .heeds = {"grid"},
        .whyNot = whyNoConvergence,
        .prepare = prepareConvergence,
        .draw = [=](Scene& scene,
                    const Subject& subject) { return Drawn{drawChartRow(scene, charts(subject), subject)}; },
        .charts = charts,
        .units = {only ? 2.4 : 4.8, 1.7},
        .caveats =
            [](const Subject& subject) {
                return subject.snapshot.laws->exact ? Caveats() : Caveats{estimatedLawCaveat()};
            },
        .areAlike = haveOnePattern};
    return asChartRow(kind, only ? 1 : 2);
}

} // namespace

ViewKind convergenceView() {
    return lawView(View::Convergence, "convergence", tr("Convergence"), std::nullopt);
}

ViewKind meanWeightView() {
    return lawView(View::MeanWeight, "mean-weight", tr("Mean weight by round"), 0);
}

ViewKind distanceView() {
    return lawView(View::Distance, "distance", tr("Distance by round"), 1);
}

} // namespace qbqo
