#pragma once

#include "exercise.h"

namespace qbqo {

/// An answer as it was typed or pasted. A row that is too short keeps empty slots. Throws InputError.
Answer parseAnswer(const Exercise& exercise, const QString& text);

/// Marks, as parseAnswer would read them.
QString marksAsText(const Exercise& exercise, const Answer& answer);

/// What to type, for an empty field.
QString answerHint(const Exercise& exercise);

} // namespace qbqo
