#include "typed_edits.h"

#include "core/support/errors.h"
#include "ui/system/files.h"

#include <QEventLoop>
#include <QScopedValueRollback>

namespace qbqo {
namespace {

using TextMember = std::optional<std::string> RecipeEdits::*;

RecipeEdits filledFrom(RecipeEdits edits, const RecipeEdits& earlier, std::initializer_list<TextMember> members) {
    for (const TextMember member : members) {
        if (!(edits.*member))
            edits.*member = earlier.*member;
    }
    return edits;
}

// A polynomial and a degree each choose the field, so the newer one stands alone.
RecipeEdits withFieldTexts(const RecipeEdits& edits, const RecipeEdits& earlier) {
    if (edits.poly || edits.m)
        return filledFrom(edits, earlier, {&RecipeEdits::p});
    return filledFrom(edits, earlier, {&RecipeEdits::p, &RecipeEdits::poly, &RecipeEdits::m});
}

RecipeEdits withValueTexts(const RecipeEdits& edits, const RecipeEdits& earlier) {
    return filledFrom(edits, earlier, {&RecipeEdits::n, &RecipeEdits::a, &RecipeEdits::b});
}

// Sizes and pairs that suited one characteristic rarely suit the next, so a new p takes the nearest that do.
void suitCharacteristic(RecipeEdits& edits, const Recipe& base, const Field& field, Notes& notes) {
    const Prime p = field.characteristic();
    int n = base.blueprint.n;
    if (!edits.n && !tripletFor(n, p) && (p != 2 || !base.blueprint.anySize) && base.blueprint.isMadeOfRounds()) {
        n = nextTripletSize(n, 1, p).value_or(nextTripletSize(n, -1, p).value_or(n));
        edits.n = concat(n);
        notes.push_back(tr("n is now %1, which works for p = %2.").arg(n).arg(p).toStdString());
    }
    auto [a, b] = defaultValues(field);
    if (!a.empty() && isSingular(field, n, a, b))
        std::swap(a, b);
    edits.a = edits.a.value_or(integerText(a, p));
    edits.b = edits.b.value_or(integerText(b, p));
}

Recipe editedInWindow(const Recipe& base, RecipeEdits edits, Notes& notes) {
    const Blueprint& blueprint = base.blueprint;
    if (edits.field && edits.field->characteristic() != blueprint.p)
        suitCharacteristic(edits, base, *edits.field, notes);
    if (blueprint.comesFrom<ImportedBits>() && edits.seed && !edits.n && blueprint.needsPadding())
        edits.anySize = true; // An import can have any size, and a seed should build one of that size.
    return edited(base, edits, notes);
}

Field fieldFor(const Field& base, const RecipeEdits& edits, const RecipeEdits& earlier, Notes& notes,
               const Progress& progress) {
    try {
        return editedField(base, withFieldTexts(edits, earlier), notes, progress);
    } catch (const InputError&) {
        return editedField(base, edits, notes, progress);
    }
}

bool asksForRounds(const RecipeEdits& edits) {
    return edits.rounds && std::ranges::any_of(*edits.rounds, isLetter);
}

} // namespace

void TypedEdits::submit(const RecipeEdits& edits, const QString& title, int run) {
    if (edits.poly || edits.m || edits.p || asksForRounds(edits))
        readInBackground({edits, title, run});
    else
        judge({edits, title, run}, edits, {});
}

void TypedEdits::readInBackground(const Submission& submission) {
    struct Reading {
        RecipeEdits edits;
        Notes notes;
        QString problem;
        QString option;
    };
    const RecipeEdits& typed = submission.typed;
    jobs_.start(
        asksForRounds(typed) ? tr("Finding the rounds needed") : tr("Checking the field"),
        [typed, earlier = refused_, base = baseOf(submission.run)](const Progress& progress) {
            Reading reading{typed};
            try {
                if (asksForRounds(typed))
                    reading.edits.rounds = concat(edited(base, typed, reading.notes, progress).blueprint.rounds);
                else
                    reading.edits.field = fieldFor(base.field, typed, earlier, reading.notes, progress);
            } catch (const InputError& error) {
                reading.problem = error.what();
                reading.option = qs(error.option());
            }
            return reading;
        },
        [this, submission](const Reading& reading) {
            if (reading.problem.isEmpty())
                judge(submission, reading.edits, reading.notes);
            else
                refuse(submission, reading.problem, reading.option);
        });
}

void TypedEdits::judge(const Submission& submission, const RecipeEdits& read, const Notes& readingNotes) {
    // A text that is still wrong holds nothing else up, but a is never judged without the b beside it.
    const bool isPair = (read.a || read.b) && (refused_.a || refused_.b);
    const RecipeEdits alone = isPair ? filledFrom(read, refused_, {&RecipeEdits::a, &RecipeEdits::b}) : read;
    std::optional<InputError> failure;
    for (const RecipeEdits& attempt : {withValueTexts(read, refused_), alone}) {
        try {
            Notes notes = readingNotes;
            const Recipe recipe = editedInWindow(baseOf(submission.run), attempt, notes);
            refused_ = {};
            accept(submission, recipe);
            if (!notes.empty())
                emit noted(qs(joined(notes, " ")));
            return;
        } catch (const InputError& error) {
            failure = error;
        }
    }
    refuse(submission, failure->what(), qs(failure->option()));
}

void TypedEdits::accept(const Submission& submission, const Recipe& recipe) {
    if (std::exchange(run_, submission.run) != submission.run)
        beforeRun_ = present_;
    const QScopedValueRollback own(accepting_, true);
    emit accepted(recipe, submission.title, submission.run);
}

void TypedEdits::refuse(const Submission& submission, const QString& message, const QString& option) {
    refused_ = withValueTexts(withFieldTexts(submission.typed, refused_), refused_);
    if (const Recipe base = baseOf(submission.run); base != present_)
        accept(submission, base);
    emit refused(message, option, submission.typed);
}

void TypedEdits::followRecipe() {
    if (accepting_)
        return;
    refused_ = {};
    run_ = 0;
}

void TypedEdits::finish() {
    QEventLoop loop;
    connect(&jobs_, &JobRunner::activity, &loop, &QEventLoop::quit);
    while (jobs_.isBusy())
        loop.exec(QEventLoop::ExcludeUserInputEvents);
}

} // namespace qbqo
