#include "exercise.h"

#include "core/construction/recipe_edits.h"
#include "core/construction/rectangle.h"
#include "ui/model/strings.h"
#include "ui/views/matrices/panels.h"

#include <cassert>
#include <random>

namespace qbqo {
namespace {

constexpr int smallSize = 8;
constexpr int largerSize = 12;
constexpr int fieldSize = 16;
constexpr qsizetype mostReasons = 3;

Rectangle lastRectangle(const Exercise& exercise) {
    return {exercise.snapshot.construction->shape, exercise.snapshot.construction->firstRows.back()};
}

int integerOf(const Element& element) {
    return static_cast<int>(*smallInteger(element, 2));
}

// Draws are reduced by hand, since the standard's distributions differ between libraries.
Recipe recipeOfExercise(ExerciseKind kind, std::mt19937& random) {
    RecipeEdits edits{.n = concat(smallSize), .seed = concat(random() % 100'000), .rounds = "1"};
    if (kind == ExerciseKind::NextRow && random() % 2 == 0)
        edits.n = concat(largerSize);
    if (kind == ExerciseKind::ProductColumn)
        edits.rounds = "2";
    if (kind == ExerciseKind::InverseValue) {
        const auto a = random() % (fieldSize - 1);
        edits.a = concat(1 + a);
        edits.b = concat(1 + (a + 1 + random() % (fieldSize - 2)) % (fieldSize - 1));
    }
    if (kind == ExerciseKind::FlippedCell) {
        const auto cell = static_cast<int>(random() % (smallSize * smallSize));
        edits.rounds = "3";
        edits.flips = {{{cell / smallSize, cell % smallSize}}};
    }
    Notes notes;
    return edited({}, edits, notes);
}

Answer rightEntries(const Exercise& exercise) {
    const Snapshot& snapshot = exercise.snapshot;
    const int n = snapshot.size();
    if (exercise.kind == ExerciseKind::InverseValue)
        return {integerOf(snapshot.values.c)};
    if (exercise.kind == ExerciseKind::FlippedCell) {
        const Cell flipped = snapshot.recipe.blueprint.flips.front();
        Answer cells(static_cast<std::size_t>(n) * n);
        cells[flipped.row * n + flipped.column] = 1;
        return cells;
    }
    Answer right(n);
    for (int i = 0; i < n; ++i) {
        if (exercise.kind == ExerciseKind::NextRow)
            right[i] = lastRectangle(exercise).at(1, i);
        else
            right[i] = snapshot.construction->bits().at(i, exercise.column) ? 1 : 0;
    }
    return right;
}

QString workingOfC(const Snapshot& snapshot) {
    const Field& field = snapshot.recipe.field;
    const auto& [a, b, c, d] = snapshot.values;
    const Element aSquared = field.multiply(a, a);
    const Element bSquared = field.multiply(b, b);
    const Element divisor = field.add(aSquared, bSquared);
    const auto asPower = [&](const Element& value) {
        return elementMarkup(value, field, Notation::Power).replace("α", "x");
    };
    return tr("$a^2$ + $b^2$ = %1 + %2 = %3, so $c$ = %4 / %3 = %5 / %6 = %7 = %8.")
        .arg(integerOf(aSquared))
        .arg(integerOf(bSquared))
        .arg(integerOf(divisor))
        .arg(integerOf(a))
        .arg(asPower(a), asPower(divisor), asPower(c))
        .arg(integerOf(c));
}

QString reasonInProduct(const Exercise& exercise, int row) {
    const BitMatrix& before = *exercise.snapshot.history->at(1).product->bits();
    const auto sets = std::ranges::count_if(lastRectangle(exercise).members(exercise.column),
                                            [&](int member) { return before.at(row, member); });
    const std::array reasons{tr("%1 is in none of the three sets."),
                             tr("%1 is in just one of the three sets, so it stays."),
                             tr("%1 is in two of the three sets, so it cancels."),
                             tr("%1 is in all three sets: two cancel, and one stays.")};
    return reasons.at(sets).arg(row);
}

QString reasonAtCell(const Exercise& exercise, int slot) {
    const Weights& weights = exercise.snapshot.construction->weights;
    const auto [row, column] = std::div(slot, exercise.snapshot.size());
    if (exercise.right[slot] == 1)
        return tr("Row %1 and column %2 are the only ones with an even count, so the flipped cell is where they cross.")
            .arg(row)
            .arg(column);
    if (weights.rows[row] % 2 == 1)
        return tr("Row %1 has an odd count of ones, %2, as it should.").arg(row).arg(weights.rows[row]);
    return tr("Column %1 has an odd count of ones, %2, as it should.").arg(column).arg(weights.columns[column]);
}

QString reasonAt(const Exercise& exercise, int slot) {
    const Shape& shape = exercise.snapshot.construction->shape;
    switch (exercise.kind) {
    case ExerciseKind::NextRow:
        return tr("Place %1 takes the %2 from place %3 of the row above.")
            .arg(slot)
            .arg(exercise.right[slot])
            .arg((slot + shape.rot) % shape.n);
    case ExerciseKind::IncidenceColumn:
        if (exercise.right[slot] == 1)
            return tr("%1 is in column %2 of the rectangle, so row %1 gets a one.").arg(slot).arg(exercise.column);
        return tr("%1 is not in column %2 of the rectangle, so row %1 stays 0.").arg(slot).arg(exercise.column);
    case ExerciseKind::ProductColumn: return reasonInProduct(exercise, slot);
    case ExerciseKind::InverseValue: return workingOfC(exercise.snapshot);
    case ExerciseKind::FlippedCell: break;
    }
    return reasonAtCell(exercise, slot);
}

} // namespace

std::vector<ExerciseKindInfo> exerciseKinds() {
    return {{ExerciseKind::NextRow, tr("The next row")},
            {ExerciseKind::IncidenceColumn, tr("A column of M")},
            {ExerciseKind::ProductColumn, tr("A column of the product")},
            {ExerciseKind::InverseValue, tr("Finding c")},
            {ExerciseKind::FlippedCell, tr("The flipped cell")}};
}

int Exercise::numberLimit() const {
    if (kind == ExerciseKind::NextRow)
        return snapshot.size();
    return kind == ExerciseKind::InverseValue ? fieldSize : 0;
}

Exercise makeExercise(ExerciseKind kind, std::uint32_t seed) {
    const std::vector<ExerciseKindInfo> kinds = exerciseKinds();
    std::seed_seq sequence{
        seed, static_cast<std::uint32_t>(std::ranges::find(kinds, kind, &ExerciseKindInfo::kind) - kinds.begin())};
    std::mt19937 random(sequence);
    Exercise exercise{kind, takeSnapshot(recipeOfExercise(kind, random))};
    exercise.snapshot.addHistory();
    exercise.column = static_cast<int>(random() % smallSize);
    exercise.right = rightEntries(exercise);
    return exercise;
}

Text questionOf(const Exercise& exercise) {
    const Snapshot& snapshot = exercise.snapshot;
    switch (exercise.kind) {
    case ExerciseKind::NextRow:
        return math(tr("Each row of this Latin rectangle is the one above, rotated left by %1. Fill in the next row.")
                        .arg(snapshot.construction->shape.rot));
    case ExerciseKind::IncidenceColumn:
        return math(tr("$M$ is the incidence matrix of this rectangle. Mark the ones in column %1 of $M$.")
                        .arg(exercise.column));
    case ExerciseKind::ProductColumn:
        return math(tr("$D^{(1)}$ is the product after round 1, and this is the rectangle of round 2. Mark the ones in "
                       "column %1 of the next product, $D^{(2)}$.")
                        .arg(exercise.column));
    case ExerciseKind::InverseValue:
        return math(tr("In GF(2^4) modulo %1, let $a$ = %2 and $b$ = %3. Compute $c$ = $a$ / ($a^2$ + $b^2$). Elements "
                       "add bit by bit, and $x^{15}$ = 1.")
                        .arg(polynomialMarkup(snapshot.recipe.field))
                        .arg(integerOf(snapshot.values.a))
                        .arg(integerOf(snapshot.values.b)));
    case ExerciseKind::FlippedCell: break;
    }
    return math(tr("This matrix was orthogonal until one cell was flipped. Mark that cell."));
}

Text reminderOf(const Exercise& exercise) {
    switch (exercise.kind) {
    case ExerciseKind::NextRow: return math(tr("To rotate left by one, move the first number to the end."));
    case ExerciseKind::IncidenceColumn:
        return math(tr("Column $j$ of the incidence matrix has a one in each row whose number stands in column $j$ of "
                       "the rectangle, and zeros elsewhere."));
    case ExerciseKind::ProductColumn:
        return math(tr("Column $j$ of the next product is the sum of the three columns of $D^{(1)}$ whose numbers "
                       "stand in column $j$ of the rectangle. Sums are modulo 2, so two ones in a row cancel."));
    case ExerciseKind::InverseValue:
        return math(tr("A number's bits are its coefficients: 5 is 0101, or $x^2$ + 1. To multiply or divide, add or "
                       "subtract the exponents."));
    case ExerciseKind::FlippedCell: break;
    }
    return math(tr("Orthogonal means $P$·$P^{T}$ = $I$ modulo 2: every row and every column holds an odd number of "
                   "ones, and any two rows share an even number."));
}

Text answerOf(const Exercise& exercise) {
    if (exercise.kind == ExerciseKind::NextRow)
        return plain(tr("The row is %1.").arg(qs(joined(exercise.right, " "))));
    if (exercise.kind == ExerciseKind::InverseValue)
        return math(workingOfC(exercise.snapshot));
    if (exercise.kind == ExerciseKind::FlippedCell) {
        const Cell flipped = exercise.snapshot.recipe.blueprint.flips.front();
        return plain(tr("Row %1, column %2: each has an even number of ones.").arg(flipped.row).arg(flipped.column));
    }
    std::vector<int> rows;
    for (int row = 0; row < std::ssize(exercise.right); ++row) {
        if (exercise.right[row] == 1)
            rows.push_back(row);
    }
    return plain(tr("The rows with a one: %1.").arg(qs(joined(rows, ", "))));
}

Text mistakesIn(const Exercise& exercise, const Answer& given) {
    QStringList reasons;
    assert(given.size() == exercise.right.size());
    for (int slot = 0; slot < std::ssize(given) && reasons.size() < mostReasons; ++slot) {
        if (given[slot] != exercise.right[slot])
            reasons << reasonAt(exercise, slot);
    }
    return math(reasons.join(' '));
}

} // namespace qbqo
