#include "kinds.h"
#include "ui/model/strings.h"
#include "ui/render/law_charts.h"

namespace qbqo {
namespace {

void prepareConvergence(Snapshot& snapshot, const Place&, const Progress& progress) {
    if (!snapshot.followsLaws())
        refuseView(tr("The weight law is known only for orthogonal rounds over GF(2) with k above 1, so this matrix "
                      "has no convergence chart."));
    snapshot.addHistory(progress.part(0, 0.7));
    snapshot.addLaws(progress.part(0.7, 1));
}

} // namespace

ViewKind convergenceView() {
    const auto charts = [](const Subject& subject) { return convergenceCharts(subject.snapshot, subject.style.ink); };
    return {.id = View::Convergence,
            .name = "convergence",
            .title = tr("Convergence"),
            .roundUse = RoundUse::None,
            .heeds = {"grid"},
            .prepare = prepareConvergence,
            .draw = [=](Scene& scene,
                        const Subject& subject) { return Drawn{drawChartRow(scene, charts(subject), subject)}; },
            .charts = charts};
}

} // namespace qbqo
