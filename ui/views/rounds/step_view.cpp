#include "round_scene.h"
#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

RoundScene roundSceneOf(const Subject& subject) {
    const Place& place = subject.place();
    return {.moment = {subject.round(), place.stage, place.column.value_or(0)},
            .columnByColumn = place.stride == Stride::Column,
            .showsBlocks = place.showsBlocks};
}

Drawn drawStep(Scene& scene, const Subject& subject) {
    const Snapshot& snapshot = subject.snapshot;
    RoundScene round = roundSceneOf(subject);
    const Moment& moment = round.moment;
    const QRectF area = subject.areaOfHeight(stepHeight(snapshot, moment, subject.area.width(), subject.style));
    if (moment.isClosing()) {
        drawClosingStep(scene, snapshot, moment, area, subject.style);
    } else if (subject.style.isBrief) {
        drawRoundInBrief(scene, snapshot, round, area, subject.style);
    } else {
        const ColumnStep step = explainColumn(*snapshot.construction, *snapshot.history, moment.round, moment.column);
        round.step = &step;
        drawRound(scene, snapshot, round, area, subject.style);
    }
    return {area.bottom()};
}

std::vector<Text> stepCaptions(const Subject& subject) {
    if (!subject.style.isBrief)
        return {};
    return {briefTitleOf(subject.snapshot, roundSceneOf(subject), subject.style)};
}

/// It is the same at every stage, so that the boxes stay still from step to step.
QSizeF leastBriefStep(const Place& place) {
    constexpr double leastStripEms = 10;
    return leastEmsOfMatrices(place.showsBlocks ? 2 : 1).expandedTo({leastStripEms, 0});
}

/// The field and its values come in only with the closing steps.
bool haveOneStep(const Recipe& one, const Recipe& other, const Place& place) {
    return Moment{.stage = place.stage}.isClosing() ? one == other : one.blueprint == other.blueprint;
}

} // namespace

ViewKind stepView() {
    return {
        .id = View::Step,
        .name = "step",
        .title = tr("One step, highlighted"),
        .since = 2,
        .roundUse = RoundUse::ShowsOne,
        .heeds = {"column", "stage", "step-by", "blocks", "shading", "notation", "indices", "values", "grid"},
        .prepare = [](Snapshot& snapshot, const Place&, const Progress& progress) { snapshot.addHistory(progress); },
        .draw = drawStep,
        .units = {3.7, 4},
        .leastEms = {33, 27},
        .leastBriefEms = leastBriefStep,
        .captions = stepCaptions,
        .areAlike = haveOneStep};
}

} // namespace qbqo
