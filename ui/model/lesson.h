#pragma once

#include "comparison.h"
#include "core/construction/recipe.h"
#include "look.h"

namespace qbqo {

constexpr int maxLessonSteps = 200;

/// In characters. That much still leaves half of a small screen to the picture.
constexpr int maxStepTitle = 120;
constexpr int maxStepText = 600;

struct LessonStep {
    QString title;
    QString text;
    Recipe recipe;
    Place place;
    /// With a question, the step comes twice: first with the answer hidden, in words and in the picture.
    QString question;
    QString answer;

    Comparison comparison;
    /// Keeps back what later steps are to find or define: the values of c and d, the rounds to come, and the recipe.
    bool withholds = false;

    bool operator==(const LessonStep&) const = default;
};

/// The four texts of a step. Documents and the editor read these rows.
struct StepText {
    const char* key;
    QString title;
    QString LessonStep::*member;
    int mostCharacters;
};

std::vector<StepText> stepTexts();

/// One press of the clicker.
struct Beat {
    int step = 0;
    bool isAsking = false;
};

struct Lesson {
    std::vector<LessonStep> steps;
    /// For a lesson that plays in another document than its own, whose look may not ask for mathematics.
    bool setsMathematics = false;

    std::vector<Beat> beats() const;
    bool operator==(const Lesson&) const = default;
};

} // namespace qbqo
