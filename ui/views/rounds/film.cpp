#include "film.h"

#include "round_scene.h"
#include "ui/model/strings.h"

namespace qbqo {
namespace {

// In hundredths of a second, which is what a GIF counts in.
constexpr int frameTime = 6;
constexpr int holdTime = 120;
constexpr int lastHoldTime = 400;
constexpr int longestFilm = 180 * 100;

constexpr double paceOfLaterRounds = 2.5;

void addStep(std::vector<Shot>& shots, const Shape& shape, StepState state, bool showsAlgorithm) {
    const bool isRepeat = state.moment.round > 1 && !state.moment.isClosing();
    const double pace = isRepeat ? paceOfLaterRounds : 1;
    const int frames = qRound(Script(shape, state, false).milliseconds() / (10 * frameTime * pace));
    for (int frame = shots.empty() ? 0 : 1; frame <= frames; ++frame) {
        state.at = 1.0 * frame / frames;
        const bool isHeld = frame == 0 || frame == frames;
        Shot& shot = shots.emplace_back(Shot{placeOf(state), isHeld ? qRound(holdTime / pace) : frameTime});
        shot.place.showsAlgorithm = showsAlgorithm;
    }
}

} // namespace

std::vector<Shot> shotsOfConstruction(const Shape& shape, int rounds, const Place& place) {
    const Timeline timeline{shape.n, rounds, Stride::Stage};
    const int steps = place.after ? *place.after * timeline.stepsPerRound() : timeline.length();
    std::vector<Shot> shots;
    int time = 0;
    int roundsThatFit = 0;
    for (int step = 0; step < steps; ++step) {
        const std::size_t first = shots.size();
        const Moment moment = timeline.at(step, place.column.value_or(0));
        addStep(shots, shape, {.moment = moment, .showsBlocks = place.showsBlocks}, place.showsAlgorithm);
        for (const Shot& shot : std::span(shots).subspan(first))
            time += shot.centiseconds;
        if (time > longestFilm)
            refuseInput(tr("The film would run for more than %1 minutes. Stop it after a round: up to --after %2 fits.")
                            .arg(longestFilm / 6000)
                            .arg(roundsThatFit),
                        "after");
        if (moment.stage == Stage::Combine)
            roundsThatFit = moment.round;
    }
    shots.back().centiseconds = lastHoldTime;
    return shots;
}

} // namespace qbqo
