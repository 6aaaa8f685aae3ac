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

/// For a step whose matrix has been changed on screen: the same words, which then say whose numbers they give.
BeatWords saidOfTheExample(BeatWords words, const Recipe& example);

/// For each text of a step that stays as it was typed, a sentence that names the step, the text and the cause.
QStringList unsetWordsOf(const Lesson& lesson, int step, bool setsMathematics);
/// The same for all steps.
QStringList unsetWordsOf(const Lesson& lesson, bool setsMathematics);

} // namespace qbqo
