#pragma once

#include "script.h"
#include "ui/views/matrices/panels.h"

namespace qbqo {

/// A frame of the construction: a function of the step and of how much of it is done, and of nothing else. At 0 it
/// shows what the step before shows at 1. A step of a round needs the snapshot's history. In a brief style it shows
/// only what the stage makes.
RoundMaps drawStep(Scene& scene, const Snapshot& snapshot, const StepState& state, const QRectF& area,
                   const Style& style);

/// The frame that a place names.
StepState stepStateOf(const Place& place, int rounds);

/// The place of a frame, in the step view.
Place placeOf(const StepState& state);

/// The steps that have a motion.
Timeline motionsOf(const Snapshot& snapshot, const StepState& state);

/// What the brief picture of any moment shows.
Text briefTitleOf(const Snapshot& snapshot, const StepState& round, const Style& style);

} // namespace qbqo
