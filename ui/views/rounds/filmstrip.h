#pragma once

#include "step_state.h"
#include "ui/model/snapshot.h"
#include "ui/model/timeline.h"
#include "ui/scene/scene.h"

namespace qbqo {

struct FilmFrame {
    QRectF rect;
    Moment moment;
};

/// The rounds and closing steps around the present one, and its weight histogram. Needs the snapshot's history. Its
/// frames look as the round's own matrices do, whose side is `largeSide`.
std::vector<FilmFrame> drawFilmstrip(Scene& scene, const Snapshot& snapshot, const StepState& state, QRectF area,
                                     double largeSide, const Style& style);

} // namespace qbqo
