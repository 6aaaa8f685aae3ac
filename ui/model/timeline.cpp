#include "timeline.h"

#include <algorithm>

namespace qbqo {
namespace {

constexpr int combine = static_cast<int>(Stage::Combine);
constexpr int firstClosing = static_cast<int>(Stage::Values);
constexpr int closingSteps = 4;

} // namespace

int Timeline::stepsPerRound() const {
    if (stride == Stride::Round)
        return 1;
    const int combiningSteps = stride == Stride::Column ? n : 1;
    return combine + combiningSteps;
}

int Timeline::length() const {
    return endOfRounds() + closingSteps;
}

Moment Timeline::at(int index, int column) const {
    if (index >= endOfRounds())
        return {rounds, static_cast<Stage>(firstClosing + index - endOfRounds()), column};
    const int step = stride == Stride::Round ? combine : index % stepsPerRound();
    if (stride == Stride::Column)
        column = std::max(0, step - combine);
    return {1 + index / stepsPerRound(), static_cast<Stage>(std::min(step, combine)), column};
}

int Timeline::indexOf(const Moment& moment) const {
    const int stage = static_cast<int>(moment.stage);
    if (moment.isClosing() || rounds == 0)
        return endOfRounds() + std::max(0, stage - firstClosing);
    const int step = stage + (stage == combine ? moment.column : 0);
    return (std::clamp(moment.round, 1, rounds) - 1) * stepsPerRound() + std::min(step, stepsPerRound() - 1);
}

std::optional<Moment> Timeline::before(const Moment& moment) const {
    const int index = indexOf(moment);
    if (index == 0)
        return std::nullopt;
    const Moment earlier = at(index - 1, moment.column);
    if (earlier.stage == Stage::Combine)
        return earlier;
    return Moment{earlier.round, earlier.stage, moment.column};
}

Timeline Timeline::ofMotions() const {
    return {n, rounds, stride == Stride::Column ? Stride::Column : Stride::Stage};
}

} // namespace qbqo
