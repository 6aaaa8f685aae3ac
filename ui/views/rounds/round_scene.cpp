#include "round_scene.h"

#include "round_layout.h"
#include "staging.h"
#include "ui/scene/panel_details.h"

#include <cassert>

namespace qbqo {
namespace {

Tableau tableauOf(const Staging& staging) {
    switch (staging.moment().stage) {
    case Stage::Permutation:
    case Stage::Rectangle: return rowStage(staging);
    case Stage::Incidence: return incidenceStage(staging);
    case Stage::Combine: return combineStage(staging);
    default: return closingStage(staging);
    }
}

/// An author's titles mean the same at each stage of a round, also where that stage does not show all three matrices.
std::vector<Text> takeTitles(Scene& scene, Stage stage, const Style& style) {
    const bool hasTwoMatrices = Moment{.stage = stage}.isClosing() && stage != Stage::Multiply;
    const std::size_t places = hasTwoMatrices ? 3 : 4;
    std::vector<Text> titles;
    while (!style.isBrief && titles.size() < places && !scene.titles.empty())
        titles.push_back(scene.titleOr({}));
    return titles;
}

/// A matrix keeps its shades as it moves and shrinks, so the whole round has one scale.
Style styleOfStep(const Snapshot& snapshot, const Moment& moment, const QRectF& area, Style style) {
    if (style.shading == Shading::Auto && !moment.isClosing() && !style.isBrief) {
        const bool needsLog = showsDensities(area, snapshot.construction->shape, style) && !isAllGrey(style.palette);
        style.shading = needsLog ? Shading::Log : Shading::Linear;
    }
    style.font = fontOfStep(area, style);
    return style;
}

Staging stagingOf(const Snapshot& snapshot, StepState state, const QRectF& area, const Style& style) {
    const Script script(snapshot.construction->shape, state, style.isBrief);
    if (style.concealed)
        state.at = std::min(state.at, script.startOfAnswer());
    const ColumnSweep sweep{snapshot.size(), state.moment.column, script.progress(Movement::Sweep, state.at)};
    if (state.moment.stage == Stage::Combine && sweep.n <= mostSweptInDetail && !style.isBrief)
        state.moment.column = sweep.running().value_or(sweep.selected);
    return {snapshot, state, script, area, styleOfStep(snapshot, state.moment, area, style), sweep};
}

} // namespace

RoundMaps drawStep(Scene& scene, const Snapshot& snapshot, const StepState& state, const QRectF& area,
                   const Style& style) {
    assert(snapshot.history || state.moment.isClosing());
    Staging present = stagingOf(snapshot, state, area, style);
    present.titles = takeTitles(scene, state.moment.stage, style);
    Tableau tableau = tableauOf(present);
    RoundMaps maps = tableau.maps;

    const double roomMade = present.progress(Movement::MakeRoom);
    const std::optional<Moment> before = motionsOf(snapshot, state).before(state.moment);
    if (roomMade >= 1 || !before || (!before->isClosing() && !snapshot.history)) {
        drawTableau(scene, std::move(tableau), present.style);
        return maps;
    }
    StepState ended = state;
    ended.moment = *before;
    ended.at = 1;
    ended.pointed.reset();
    Style open = style; // A question hides only the step that it is about.
    open.concealed = false;
    const Staging earlier = stagingOf(snapshot, ended, area, open);
    const Tableau left = tableauOf(earlier);
    drawChange(scene, left, tableau, roomMade, area, present.style);
    if (before->stage == Stage::Combine && state.moment.stage != Stage::Combine)
        maps.finished = cellsOf(left.pieces.back().panel, left.pieces.back().map, earlier.style);
    return maps;
}

StepState stepStateOf(const Place& place, int rounds) {
    Moment moment{place.after.value_or(rounds), place.stage, place.column.value_or(0)};
    if (moment.isClosing())
        moment.round = rounds;
    return {.moment = moment,
            .at = place.at,
            .columnByColumn = place.stride == Stride::Column,
            .showsBlocks = place.showsBlocks};
}

Place placeOf(const StepState& state) {
    const Moment& moment = state.moment;
    Place place{.view = View::Step,
                .column = moment.column,
                .stage = moment.stage,
                .stride = state.columnByColumn ? Stride::Column : Stride::Stage,
                .showsBlocks = state.showsBlocks,
                .at = state.at};
    if (!moment.isClosing())
        place.after = moment.round;
    return place;
}

Timeline motionsOf(const Snapshot& snapshot, const StepState& state) {
    return {snapshot.size(), snapshot.rounds(), state.columnByColumn ? Stride::Column : Stride::Stage};
}

} // namespace qbqo
