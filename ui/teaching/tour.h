#pragma once

#include "ui/model/lesson.h"

namespace qbqo {

/// Ten minutes on the paper's example.
Lesson guidedTour();

/// A stage of a round, or a closing step, on the Rounds page.
Place stepAt(int round, Stage stage, int column = 0);

} // namespace qbqo
