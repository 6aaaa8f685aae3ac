#include "lesson_words.h"

#include "ui/scene/user_text.h"

namespace qbqo {

Text BeatWords::body() const {
    Text all;
    for (const Text& part : {text, question.inBold(), answer}) {
        if (!part.isEmpty())
            all = (all.isEmpty() ? all : all + plain("\n")) + part;
    }
    return all;
}

BeatWords wordsAt(const Lesson& lesson, Beat beat, bool setsMathematics) {
    const LessonStep& step = lesson.steps.at(beat.step);
    const auto set = [&](const QString& words) {
        return lesson.isMarkup ? math(words) : userTextOrTyped(words, setsMathematics);
    };
    return {set(step.title), set(step.text), set(step.question), beat.isAsking ? Text() : set(step.answer)};
}

} // namespace qbqo
