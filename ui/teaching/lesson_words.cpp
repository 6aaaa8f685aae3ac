#include "lesson_words.h"

#include "ui/scene/user_text.h"

namespace qbqo {

Text BeatWords::body() const {
    return joinedTexts({text, question.inBold(), answer}, "\n");
}

BeatWords wordsAt(const Lesson& lesson, Beat beat, bool setsMathematics) {
    const LessonStep& step = lesson.steps.at(beat.step);
    const auto set = [&](const QString& words) {
        return userTextOrTyped(words, setsMathematics || lesson.setsMathematics);
    };
    return {set(step.title), set(step.text), set(step.question), beat.isAsking ? Text() : set(step.answer)};
}

} // namespace qbqo
