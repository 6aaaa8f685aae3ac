#include "histogram.h"
#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"

#include <cassert>

namespace qbqo {
namespace {

Histograms shownHistograms(const ViewRequest& request) {
    assert(!request.place().ensemble || request.snapshot.pool);
    const Ensemble* pool = request.place().ensemble ? &request.snapshot.pool->ensemble : nullptr;
    return histogramsOf(request.snapshot, request.round(), request.style.ink, pool, request.place().withUniformLaw);
}

void prepareWeights(Snapshot& snapshot, const Place& place, const Progress& progress) {
    if (place.withUniformLaw && !hasUniformLaw(snapshot))
        refuseInput(tr("The uniform law is that of binary orthogonal matrices, so it needs p = 2, and n from 4."),
                    "compare");
    snapshot.addLaws(progress.part(0, 0.2));
    if (place.ensemble)
        snapshot.addPool(*place.ensemble, progress.part(0.2, 1));
}

ViewKind histogramView(View id, const QString& name, const QString& title, int since,
                       const std::vector<Chart Histograms::*>& shown) {
    const auto charts = [shown](const ViewRequest& request) {
        const Histograms histograms = shownHistograms(request);
        std::vector<Chart> chosen;
        std::ranges::transform(shown, std::back_inserter(chosen), [&](auto member) { return histograms.*member; });
        return chosen;
    };
    const ViewKind kind{.id = id,
                        .name = name,
                        .title = title,
                        .since = since,
                        .usedOptions = {"ensemble", "compare", "grid"},
                        .prepare = prepareWeights,
                        .draw =
                            [charts](Scene& scene, const ViewRequest& request) {
                                const Text remark = request.style.concealed ? Text() : shownHistograms(request).remark;
                                return Drawn{drawChartRow(scene, charts(request), request), remark};
                            },
                        .charts = charts,
                        .units = {2.4 * static_cast<double>(shown.size()), 1.7},
                        .caveats = [](const ViewRequest& request) { return shownHistograms(request).caveats; },
                        .areAlike = haveOnePattern};
    return asChartRow(kind, static_cast<int>(shown.size()));
}

} // namespace

ViewKind weightsView() {
    return histogramView(View::Weights, "weights", tr("Weights"), 1, {&Histograms::rowChart, &Histograms::columnChart});
}

ViewKind rowWeightsView() {
    return histogramView(View::RowWeights, "row-weights", tr("Row weights"), 2, {&Histograms::rowChart});
}

ViewKind columnWeightsView() {
    return histogramView(View::ColumnWeights, "column-weights", tr("Column weights"), 2, {&Histograms::columnChart});
}

} // namespace qbqo
