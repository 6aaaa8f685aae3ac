#include "answers.h"

#include "ui/model/strings.h"

#include <QRegularExpression>

namespace qbqo {
namespace {

[[noreturn]] void refuseAnswer(const QString& message) {
    refuseInput(message);
}

/// Where every number has one digit, they need no gaps.
std::vector<int> numbersIn(const QString& text, int limit) {
    static const QRegularExpression gaps(R"([\s,;()\[\]{}&]+|\b(rows?|columns?|and)\b)",
                                         QRegularExpression::CaseInsensitiveOption |
                                             QRegularExpression::UseUnicodePropertiesOption);
    QStringList words = qs(withPlainPunctuation(text.toStdString()))
                            .remove(QRegularExpression(R"(\.\s*\z)"))
                            .split(gaps, Qt::SkipEmptyParts);
    if (limit <= 10 && words.size() == 1 && allDigits(words.front().toStdString()))
        words = words.front().split(QString(), Qt::SkipEmptyParts);
    std::vector<int> numbers;
    for (const QString& word : words)
        numbers.push_back(
            static_cast<int>(parseWholeNumber(word.toStdString(), 0, limit - 1, tr("Each number").toStdString())));
    return numbers;
}

} // namespace

Answer parseAnswer(const Exercise& exercise, const QString& text) {
    Answer answer = exercise.blank();
    const int n = exercise.snapshot.size();
    if (text.trimmed().isEmpty())
        return answer;
    if (exercise.kind == ExerciseKind::InverseValue) {
        QString value = QString(text).remove(QRegularExpression(R"(\A\s*c\s*=)")).trimmed();
        if (value.contains(QRegularExpression(R"(\A[01]{3,4}\z)"))) // Too long for a decimal in this field.
            value.prepend("0b");
        return {
            static_cast<int>(*smallInteger(parseElement(value.toStdString(), exercise.snapshot.recipe.field, "c"), 2))};
    }
    std::vector<int> numbers = numbersIn(text, n);
    if (exercise.kind == ExerciseKind::NextRow) {
        if (std::ssize(numbers) > n)
            refuseAnswer(tr("The row needs %2 numbers, and not %1.").arg(numbers.size()).arg(n));
        std::ranges::copy(numbers, answer.begin());
    } else if (exercise.kind == ExerciseKind::FlippedCell) {
        if (numbers.size() != 2)
            refuseAnswer(tr("Give a row and then a column, such as 2, 5."));
        answer[numbers[0] * n + numbers[1]] = 1;
    } else if (std::ssize(numbers) == n && std::ranges::max(numbers) <= 1) {
        return numbers; // The whole column, as bits.
    } else {
        for (const int row : numbers)
            answer[row] = 1;
    }
    return answer;
}

QString marksAsText(const Exercise& exercise, const Answer& answer) {
    const int n = exercise.snapshot.size();
    QStringList marks;
    for (int slot = 0; slot < std::ssize(answer); ++slot) {
        if (answer[slot] == 1)
            marks << (exercise.kind == ExerciseKind::FlippedCell ? QString("%1, %2").arg(slot / n).arg(slot % n)
                                                                 : QString::number(slot));
    }
    return marks.join(", ");
}

QString answerHint(const Exercise& exercise) {
    switch (exercise.kind) {
    case ExerciseKind::NextRow: return tr("the %1 numbers, with spaces or commas").arg(exercise.snapshot.size());
    case ExerciseKind::InverseValue: return tr("such as 5, x^2+1, 0101 or a power of x");
    case ExerciseKind::FlippedCell: return tr("the row, and then the column");
    default: return tr("the rows that hold a one");
    }
}

} // namespace qbqo
