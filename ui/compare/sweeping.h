#pragma once

#include "ui/model/comparison.h"
#include "ui/model/look.h"
#include "ui/model/sweep.h"

namespace qbqo {

/// The place's measures against the first variation, with a line for each value of the others. With no variation, they
/// are against the rounds. Throws InputError.
Sweep sweepOf(const Recipe& recipe, Comparison comparison, const Place& place, const Progress& progress = {});

} // namespace qbqo
