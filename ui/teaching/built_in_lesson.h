#pragma once

#include "ui/model/lesson.h"

namespace qbqo {

/// resources/lesson.qbqo: fifty minutes, for students who know matrix products and arithmetic modulo 2.
Lesson builtInLesson();

/// resources/tour.qbqo: ten minutes on the paper's example.
Lesson guidedTour();

} // namespace qbqo
