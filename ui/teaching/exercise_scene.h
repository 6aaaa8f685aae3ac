#pragma once

#include "exercise.h"
#include "ui/scene/scene.h"

namespace qbqo {

/// Draws what is given, and the slots with the answer so far. Once it is checked, wrong slots show the
/// right entry too. Returns where each slot lies.
std::vector<QRectF> drawExercise(Scene& scene, const Exercise& exercise, const Answer& answer, bool isChecked,
                                 const QRectF& area, const Style& style);

/// The height at which it is easy to write in by hand.
double exerciseHeight(ExerciseKind kind, const Style& style);

} // namespace qbqo
