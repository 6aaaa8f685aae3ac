#include "algorithm.h"
#include "film.h"
#include "round_layout.h"
#include "round_scene.h"
#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

Drawn drawStepView(Scene& scene, const ViewRequest& request) {
    const Snapshot& snapshot = request.snapshot;
    const StepState state = stepStateOf(request.place(), snapshot.rounds());
    const auto drawPicture = [&](QRectF area) {
        if (area.height() <= 0)
            area.setHeight(stepHeight(snapshot.construction->shape, area.width(), request.style));
        drawStep(scene, snapshot, state, area, request.style);
        return area.bottom();
    };
    if (!request.place().showsAlgorithm || request.style.sharesKey) // A comparison has one for all its boxes.
        return {drawPicture(request.area)};
    const AlgorithmSubject subject(snapshot);
    return {drawWithAlgorithm(scene, subject, state, snapshot.rounds(), request.area, request.style, drawPicture)};
}

std::vector<Text> stepCaptions(const ViewRequest& request) {
    if (!request.style.isBrief)
        return {};
    return {briefTitleOf(request.snapshot, stepStateOf(request.place(), request.snapshot.rounds()), request.style)};
}

/// It is the same at every stage, so that the boxes stay still from step to step.
QSizeF leastBriefStep(const Place& place) {
    constexpr double leastStripEms = 10;
    const int matrices = place.showsBlocks ? 2 : 1;
    return leastEmsOfMatrices(matrices).expandedTo({leastStripEms, 0});
}

/// The field and its values come in only with the closing steps.
bool haveOneStep(const Recipe& one, const Recipe& other, const Place& place) {
    if (Moment{.stage = place.stage}.isClosing())
        return one == other;
    return one.blueprint == other.blueprint;
}

} // namespace

ViewKind stepView() {
    return {
        .id = View::Step,
        .name = "step",
        .title = tr("One step, highlighted"),
        .since = 2,
        .roundUse = RoundUse::ShowsOne,
        .usedOptions = {"column", "stage", "step-by", "blocks", "at", "algorithm", "shading", "notation", "indices",
                        "values", "grid"},
        .prepare = [](Snapshot& snapshot, const Place&, const Progress& progress) { snapshot.addHistory(progress); },
        .draw = drawStepView,
        .units = {3.7, 4},
        .leastEms = {33, 27},
        .leastBriefEms = leastBriefStep,
        .captions = stepCaptions,
        .areAlike = haveOneStep};
}

ViewKind motionView() {
    ViewKind kind = stepView();
    kind.id = View::Motion;
    kind.name = "motion";
    kind.title = tr("A film of the construction");
    kind.since = 4;
    for (const QString option : {"stage", "step-by", "at"})
        kind.usedOptions.removeAll(option);
    kind.shots = shotsOfConstruction;
    kind.areAlike = haveOneRecipe;
    return kind;
}

} // namespace qbqo
