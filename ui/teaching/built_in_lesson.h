#pragma once

#include "ui/model/lesson.h"

namespace qbqo {

/// Fifty minutes, for students who know matrix products and arithmetic modulo 2. docs/lesson.md lists its steps.
Lesson builtInLesson();

} // namespace qbqo
