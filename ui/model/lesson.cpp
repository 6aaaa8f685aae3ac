#include "lesson.h"

#include "strings.h"

namespace qbqo {

std::vector<StepText> stepTexts() {
    return {{"title", tr("Title"), &LessonStep::title, maxStepTitle},
            {"text", tr("Text"), &LessonStep::text, maxStepText},
            {"question", tr("Question"), &LessonStep::question, maxStepText},
            {"answer", tr("Answer"), &LessonStep::answer, maxStepText}};
}

std::vector<Beat> Lesson::beats() const {
    std::vector<Beat> all;
    for (int step = 0; step < std::ssize(steps); ++step) {
        if (!steps[step].question.isEmpty())
            all.push_back({step, true});
        all.push_back({step, false});
    }
    return all;
}

} // namespace qbqo
