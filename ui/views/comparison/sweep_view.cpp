#include "sweep_chart.h"
#include "ui/compare/sweeping.h"
#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {

ViewKind sweepView() {
    const auto charts = [](const ViewRequest& request) {
        return sweepCharts(*request.snapshot.sweep, request.look, request.style);
    };
    return {
        .id = View::Sweep,
        .name = "sweep",
        .title = tr("Measures against an option"),
        .since = 3,
        .roundUse = RoundUse::None,
        .usedOptions = {"measure", "ensemble", "grid"},
        .prepare =
            [](Snapshot& snapshot, const Place& place, const Progress& progress) {
                snapshot.sweep = std::make_shared<const Sweep>(sweepOf(snapshot.recipe, {}, place, progress));
            },
        .draw = [charts](Scene& scene,
                         const ViewRequest& request) { return Drawn{drawChartRow(scene, charts(request), request)}; },
        .charts = charts,
        .caveats = [](const ViewRequest& request) { return sweepCaveats(*request.snapshot.sweep, request.look); }};
}

} // namespace qbqo
