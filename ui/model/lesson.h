#pragma once

#include "core/construction/recipe.h"
#include "look.h"

namespace qbqo {

constexpr int maxLessonSteps = 200;

struct LessonStep {
    QString title;
    QString text;
    Recipe recipe;
    Place place;
    /// With a question, the step comes twice: first with the answer hidden, in words and in the picture.
    QString question;
    QString answer;

    bool operator==(const LessonStep&) const = default;
};

/// One press of the clicker.
struct Beat {
    int step = 0;
    bool isAsking = false;
};

struct Lesson {
    std::vector<LessonStep> steps;
    /// The program's own words are markup for math(). A person's never are.
    bool isMarkup = false;

    std::vector<Beat> beats() const;
    bool operator==(const Lesson&) const = default;
};

} // namespace qbqo
