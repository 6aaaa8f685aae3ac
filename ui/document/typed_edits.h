#pragma once

#include "core/construction/recipe_edits.h"
#include "ui/system/job_runner.h"

namespace qbqo {

/// Judges what people type into the fields of a recipe.
///
/// A text that was refused stays in its field, and is judged again with the next edit: so a and b can be swapped,
/// and a polynomial can come before its p. The texts of one run of typing, such as "1" and then "16", each apply to
/// the recipe from before that run: so a half-typed value destroys nothing.
class TypedEdits : public QObject {
    Q_OBJECT

public:
    /// `present` is the owner's recipe, which changes only through accepted().
    explicit TypedEdits(const Recipe& present) : present_(present) {}

    /// Emits accepted() or refused(). A new field, and "auto" rounds, are found in the background.
    /// `run` names the run of typing, or is 0.
    void submit(const RecipeEdits& edits, const QString& title, int run);

    /// Returns once the background work has been accepted or refused, as before a save.
    void finish();

    /// To be called whenever the recipe changes.
    void followRecipe();

    const RecipeEdits& refusedTexts() const { return refused_; }
    JobRunner& jobs() { return jobs_; }

signals:
    void accepted(const qbqo::Recipe& recipe, const QString& title, int run);
    void refused(const QString& message, const QString& option, const qbqo::RecipeEdits& edits);
    void noted(const QString& notes);

private:
    struct Submission {
        RecipeEdits typed;
        QString title;
        int run = 0;
    };

    const Recipe& baseOf(int run) const { return run != 0 && run == run_ ? beforeRun_ : present_; }
    void readInBackground(const Submission& submission);
    void judge(const Submission& submission, const RecipeEdits& read, const Notes& readingNotes);
    void accept(const Submission& submission, const Recipe& recipe);
    void refuse(const Submission& submission, const QString& message, const QString& option);

    const Recipe& present_;
    RecipeEdits refused_;
    int run_ = 0;
    Recipe beforeRun_;
    bool accepting_ = false;
    JobRunner jobs_;
};

} // namespace qbqo
