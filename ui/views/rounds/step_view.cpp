#include "round_layout.h"
#include "round_scene.h"
#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

StepState stepStateOf(const ViewRequest& request) {
    const Place& place = request.place();
    return {.moment = {request.round(), place.stage, place.column.value_or(0)},
            .columnByColumn = place.stride == Stride::Column,
            .showsBlocks = place.showsBlocks};
}

Drawn drawStep(Scene& scene, const ViewRequest& request) {
    const Snapshot& snapshot = request.snapshot;
    StepState round = stepStateOf(request);
    const Moment& moment = round.moment;
    const QRectF area = request.areaOfHeight(stepHeight(snapshot, moment, request.area.width(), request.style));
    if (moment.isClosing()) {
        drawClosingStep(scene, snapshot, moment, area, request.style);
    } else if (request.style.isBrief) {
        drawRoundInBrief(scene, snapshot, round, area, request.style);
    } else {
        const ColumnStep step = explainColumn(*snapshot.construction, *snapshot.history, moment.round, moment.column);
        round.step = &step;
        drawRound(scene, snapshot, round, area, request.style);
    }
    return {area.bottom()};
}

std::vector<Text> stepCaptions(const ViewRequest& request) {
    if (!request.style.isBrief)
        return {};
    return {briefTitleOf(request.snapshot, stepStateOf(request), request.style)};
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
        .usedOptions = {"column", "stage", "step-by", "blocks", "shading", "notation", "indices", "values", "grid"},
        .prepare = [](Snapshot& snapshot, const Place&, const Progress& progress) { snapshot.addHistory(progress); },
        .draw = drawStep,
        .units = {3.7, 4},
        .leastEms = {33, 27},
        .leastBriefEms = leastBriefStep,
        .captions = stepCaptions,
        .areAlike = haveOneStep};
}

} // namespace qbqo
