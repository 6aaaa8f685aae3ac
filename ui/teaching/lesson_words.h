#pragma once

#include "ui/model/lesson.h"
#include "ui/scene/text.h"

namespace qbqo {

/// What is said at one beat. The window and the slides set the same words.
struct BeatWords {
    Text title, text, question, answer;

    /// The text, the question and the answer, each on a line of its own.
    Text body() const;
};

/// Words whose mathematics cannot be set stay as they were typed.
BeatWords wordsAt(const Lesson& lesson, Beat beat, bool setsMathematics);

} // namespace qbqo
