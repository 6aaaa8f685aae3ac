#pragma once

#include "ui/views/rounds/round_scene.h"
#include "ui/window/widgets/transport.h"

namespace qbqo {

/// The construction as a track of the transport: a step for each motion, and a stop for each stride.
struct StepTrack {
    Timeline timeline;
    Shape shape;
    bool isAnimated = true;
    bool isBrief = false;

    Track track() const;
    double positionOf(const StepState& state) const;

    /// With the column and the choices of `state`.
    StepState stateAt(double position, StepState state) const;
};

} // namespace qbqo
