#include "histogram.h"
#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

Histograms shownHistograms(const Subject& subject) {
    const Ensemble* pool = subject.place().ensemble ? &subject.snapshot.pool->ensemble : nullptr;
    return histogramsOf(subject.snapshot, subject.round(), subject.style.ink, pool, subject.place().withUniformLaw);
}

void prepareWeights(Snapshot& snapshot, const Place& place, const Progress& progress) {
    if (place.withUniformLaw && !hasUniformLaw(snapshot))
        throw InputError(
            tr("The uniform law is that of binary orthogonal matrices, so it needs p = 2, and n from 4.").toStdString(),
            "compare");
    snapshot.addLaws(progress.part(0, 0.2));
    if (place.ensemble)
        snapshot.addPool(*place.ensemble, progress.part(0.2, 1));
}

ViewKind histogramView(View id, const QString& name, const QString& title, int since,
                       const std::vector<Chart Histograms::*>& shown) {
    const auto charts = [shown](const Subject& subject) {
        const Histograms histograms = shownHistograms(subject);
        std::vector<Chart> chosen;
        std::ranges::transform(shown, std::back_inserter(chosen), [&](auto member) { return histograms.*member; });
        return chosen;
    };
    const ViewKind kind{.id = id,
                        .name = name,
                        .title = title,
                        .since = since,
                        .heeds = {"ensemble", "compare", "grid"},
                        .prepare = prepareWeights,
                        .draw =
                            [charts](Scene& scene, const Subject& subject) {
                                const Text remark = subject.style.concealed ? Text() : shownHistograms(subject).remark;
                                return Drawn{drawChartRow(scene, charts(subject), subject), remark};
                            },
                        .charts = charts,
                        .units = {2.4 * static_cast<double>(shown.size()), 1.7},
                        .caveats = [](const Subject& subject) { return shownHistograms(subject).caveats; },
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
