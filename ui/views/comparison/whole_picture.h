#pragma once

// The choice between one picture and a box for each member. Figures, slides and the window all make it here.

#include "ui/model/comparison.h"
#include "ui/model/look.h"
#include "ui/model/snapshot.h"

namespace qbqo {

/// The snapshot to draw by the look's view: that of a single matrix, or of a sweep over all the members. Empty where
/// each member has a picture of its own. `known` is reused. Throws InputError when there is no such view.
std::optional<Snapshot> wholePictureOf(const Recipe& recipe, const Comparison& comparison, const Look& look,
                                       const Snapshot& known = {}, const Progress& progress = {});

} // namespace qbqo
