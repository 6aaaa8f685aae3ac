#pragma once

#include "ui/model/snapshot.h"
#include "ui/scene/text.h"

namespace qbqo {

enum class ExerciseKind { NextRow, IncidenceColumn, ProductColumn, InverseValue, FlippedCell };

struct ExerciseKindInfo {
    ExerciseKind kind;
    QString title;
};

/// In the order in which they are asked.
std::vector<ExerciseKindInfo> exerciseKinds();

/// What is in each slot of an answer: a number, or 0 or 1 where slots are marked.
using Answer = std::vector<int>;
constexpr int emptySlot = -1;

/// A question that can be done by hand.
struct Exercise {
    ExerciseKind kind = ExerciseKind::NextRow;
    Snapshot snapshot; ///< With its history.
    int column = 0;
    Answer right;

    /// Numbers are below this. It is 0 where slots are marked, and not filled in.
    int numberLimit() const;
    Answer blank() const { return Answer(right.size(), numberLimit() > 0 ? emptySlot : 0); }
};

/// The same kind and seed always give the same question, on screen and on paper.
Exercise makeExercise(ExerciseKind kind, std::uint32_t seed);

Text questionOf(const Exercise& exercise);
Text answerOf(const Exercise& exercise);

/// The terms that the question uses, so that it can be answered with nothing else at hand.
Text reminderOf(const Exercise& exercise);

/// Why the first few wrong slots are wrong. Empty for a right answer.
Text mistakesIn(const Exercise& exercise, const Answer& given);

} // namespace qbqo
