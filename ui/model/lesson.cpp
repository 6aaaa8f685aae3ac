#include "lesson.h"

namespace qbqo {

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
