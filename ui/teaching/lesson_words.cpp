#include "lesson_words.h"

#include "ui/model/strings.h"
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
    const QString title = QString(step.title).replace('\n', ' '); // It is set on one line.
    return {set(title), set(step.text), set(step.question), beat.isAsking ? Text() : set(step.answer)};
}

BeatWords saidOfTheExample(BeatWords words, const Recipe& example) {
    if (words.body().isEmpty() && words.title.isEmpty())
        return words;
    const Text notice = math(
        tr("The matrix has changed. These words are about the example ($n$\u00a0=\u00a0%1).").arg(example.blueprint.n));
    words.text = joinedTexts({notice.inBold(), words.text}, " ");
    if (!words.answer.isEmpty())
        words.answer = plain(tr("In the example: ")).inBold() + words.answer;
    return words;
}

QStringList unsetWordsOf(const Lesson& lesson, int step, bool setsMathematics) {
    QStringList sentences;
    for (const StepText& text : stepTexts()) {
        try {
            std::ignore = userText(lesson.steps.at(step).*text.member, setsMathematics || lesson.setsMathematics);
        } catch (const InputError& error) {
            sentences << tr("The %1 of step %2 is shown as typed. %3").arg(text.key).arg(step + 1).arg(error.what());
        }
    }
    return sentences;
}

QStringList unsetWordsOf(const Lesson& lesson, bool setsMathematics) {
    QStringList sentences;
    for (int step = 0; step < std::ssize(lesson.steps); ++step)
        sentences << unsetWordsOf(lesson, step, setsMathematics);
    return sentences;
}

} // namespace qbqo
