#include "sweep_chart.h"
#include "ui/compare/sweeping.h"
#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {

ViewKind sweepView() {
    const auto charts = [](const Subject& subject) {
        return sweepCharts(*subject.snapshot.sweep, subject.look, subject.style);
    };
    return {.id = View::Sweep,
            .name = "sweep",
            .title = tr("Measures against an option"),
            .since = 3,
            .roundUse = RoundUse::None,
            .heeds = {"measure", "ensemble", "grid"},
            .prepare =
                [](Snapshot& snapshot, const Place& place, const Progress& progress) {
                    snapshot.sweep = std::make_shared<const Sweep>(sweepOf(snapshot.recipe, {}, place, progress));
                },
            .draw = [charts](Scene& scene,
                             const Subject& subject) { return Drawn{drawChartRow(scene, charts(subject), subject)}; },
            .charts = charts,
            .caveats = [](const Subject& subject) { return sweepCaveats(*subject.snapshot.sweep, subject.look); }};
}

} // namespace qbqo
