#include "step_track.h"

#include <cmath>

namespace qbqo {
namespace {

constexpr int holdMilliseconds = 900;
constexpr int holdWithoutMotion = 1400;
constexpr double paceOfRepeats = 2.5;

/// A round's columns play in about twelve seconds, unless that is too fast to see or too slow to bear.
int columnMilliseconds(int n) {
    return std::clamp(12000 / n, 40, 900);
}

Track::Timing timingOfStep(const StepTrack& steps, int step, bool isPlaying) {
    const Timeline motions = steps.timeline.ofMotions();
    const StepState state{.moment = motions.at(step, 0), .columnByColumn = motions.stride == Stride::Column};
    const bool playsColumns = isPlaying && state.columnByColumn && state.moment.stage == Stage::Combine;
    if (playsColumns && (!steps.isAnimated || motions.n > mostSweptInDetail))
        return {0, columnMilliseconds(motions.n)};
    if (!steps.isAnimated)
        return {0, holdWithoutMotion};
    const bool isWholeRound = steps.timeline.stride == Stride::Round && !state.moment.isClosing();
    const double pace = isWholeRound || (playsColumns && state.moment.column > 0) ? paceOfRepeats : 1;
    return {qRound(Script(steps.shape, state, steps.isBrief).milliseconds() / pace), qRound(holdMilliseconds / pace)};
}

} // namespace

Track StepTrack::track() const {
    const Timeline motions = timeline.ofMotions();
    return {.steps = motions.length(),
            .milestone = motions.endOfRounds(),
            .stopsAt =
                [motions, stride = timeline.stride](int position) {
                    return stride != Stride::Round || motions.at(position - 1, 0).stage >= Stage::Combine;
                },
            .timingOf = std::bind_front(timingOfStep, *this)};
}

double StepTrack::positionOf(const StepState& state) const {
    return timeline.ofMotions().indexOf(state.moment) + state.at;
}

StepState StepTrack::stateAt(double position, StepState state) const {
    const int step = std::max(0, static_cast<int>(std::ceil(position)) - 1);
    state.moment = timeline.ofMotions().at(step, state.moment.column);
    state.at = position - step;
    return state;
}

} // namespace qbqo
