#include "answers.h"

#include "ui/model/strings.h"

#include <QRegularExpression>

namespace qbqo {
namespace {

[[noreturn]] void refuseAnswer(const QString& message) {
    refuseInput(message);
}

int indexIn(const QString& word, int limit) {
    return static_cast<int>(parseWholeNumber(word.toStdString(), 0, limit - 1, tr("Each number").toStdString()));
}

/// Where every number has one digit, they need no gaps.
std::vector<int> numbersIn(const QString& text, int limit) {
    static const QRegularExpression gaps(R"([\s,;:=()\[\]{}&]+|\b(rows?|and)\b)",
                                         QRegularExpression::CaseInsensitiveOption |
                                             QRegularExpression::UseUnicodePropertiesOption);
    QStringList words = qs(withPlainPunctuation(text.toStdString()))
                            .remove(QRegularExpression(R"(\.\s*\z)"))
                            .split(gaps, Qt::SkipEmptyParts);
    if (limit <= 10 && words.size() == 1 && allDigits(words.front().toStdString()))
        words = words.front().split(QString(), Qt::SkipEmptyParts);
    std::vector<int> numbers;
    for (const QString& word : words)
        numbers.push_back(indexIn(word, limit));
    return numbers;
}

/// An answer that names a cell, as its numbers and the words between them.
struct CellWords {
    std::vector<int> numbers;
    QString labels; ///< r for each word that means row, and c for each that means column.
    QString order;  ///< N for each number and L for each label, with the commas between them.
};

CellWords cellWordsIn(const QString& text, int n) {
    static const QRegularExpression token(R"((-?\d+(?:\.\d+)?)(?:st|nd|rd|th)?|\p{L}+|[^\s:=.#()\[\]{}&])");
    static const QStringList rowWords{"r", "row", "rows"};
    static const QStringList columnWords{"c", "col", "cols", "column", "columns"};
    static const QStringList idleWords{"the", "cell", "at", "in", "of", "is"};
    CellWords read;
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
        const QString word = match.captured();
        if (rowWords.contains(word) || columnWords.contains(word)) {
            read.labels += word.front();
            read.order += 'L';
        } else if (word == "," || word == ";" || word == "and") {
            read.order += ',';
        } else if (!match.captured(1).isEmpty()) {
            read.numbers.push_back(indexIn(match.captured(1), n));
            read.order += 'N';
        } else if (!idleWords.contains(word)) {
            refuseAnswer(tr("“%1” is not understood here. Write the cell as row 2, column 5.").arg(word.left(40)));
        }
    }
    return read;
}

/// The words decide which number is the row. With none, the row comes first.
Cell cellIn(const QString& typed, int n) {
    const QString text = qs(withPlainPunctuation(typed.toStdString())).toLower();
    CellWords read;
    if (text.contains(QRegularExpression(R"(\p{L})")))
        read = cellWordsIn(text, n);
    else
        read.numbers = numbersIn(text, n);
    if (read.numbers.size() != 2)
        refuseAnswer(tr("Give one row and one column, such as row 2, column 5."));

    // A single word must stand plainly before one number. The other number is then of the other kind.
    if (read.labels.size() == 1) {
        const QChar other = read.labels == "r" ? 'c' : 'r';
        if (read.order == "LN,N" || read.order == "LNN")
            read.labels.append(other);
        else if (read.order == "N,LN")
            read.labels.prepend(other);
    }
    if (read.labels.isEmpty() || read.labels == "rc")
        return {read.numbers[0], read.numbers[1]};
    if (read.labels != "cr")
        refuseAnswer(tr("It is not clear which number is the row. Write the cell as row 2, column 5."));
    return {read.numbers[1], read.numbers[0]};
}

/// In "column 3: rows 1, 4, 6" the 3 repeats the question, and is no row.
QString withoutAskedColumn(const QString& text, int asked) {
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression anyColumn(R"(\bcol(umn)?s?(?![a-z]))", anyCase);
    const QRegularExpression askedColumn(QString(R"(\b((in|of)\s+)?col(umn|\.)?\s*=?\s*%1\b\s*:?)").arg(asked),
                                         anyCase);
    QString rest = QString(text).replace(askedColumn, " ");
    const bool namesRows = text.contains("row", Qt::CaseInsensitive) || text.contains(':');
    if (rest.contains(anyColumn) || (rest != text && !namesRows))
        refuseAnswer(tr("Give the rows that hold a one in column %1, such as rows 0, 2, 5.").arg(asked));
    return rest;
}

} // namespace

Answer parseAnswer(const Exercise& exercise, const QString& text) {
    Answer answer = exercise.blank();
    const int n = exercise.snapshot.size();
    if (text.trimmed().isEmpty())
        return answer;
    if (exercise.kind == ExerciseKind::InverseValue) {
        QString value = QString(text).remove(QRegularExpression(R"(\A\s*[cC]\s*=)")).trimmed();
        if (value.contains(QRegularExpression(R"(\A[01]{3,4}\z)"))) // Too long for a decimal in this field.
            value.prepend("0b");
        return {
            static_cast<int>(*smallInteger(parseElement(value.toStdString(), exercise.snapshot.recipe.field, "c"), 2))};
    }
    if (exercise.kind == ExerciseKind::FlippedCell) {
        const Cell cell = cellIn(text, n);
        answer[cell.row * n + cell.column] = 1;
        return answer;
    }
    if (exercise.kind == ExerciseKind::NextRow) {
        const std::vector<int> numbers = numbersIn(text, n);
        if (std::ssize(numbers) > n)
            refuseAnswer(tr("The row needs %2 numbers, and not %1.").arg(numbers.size()).arg(n));
        std::ranges::copy(numbers, answer.begin());
        return answer;
    }
    std::vector<int> numbers = numbersIn(withoutAskedColumn(text, exercise.column), n);
    if (std::ssize(numbers) == n && std::ranges::max(numbers) <= 1)
        return numbers; // The whole column, as bits.
    for (const int row : numbers)
        answer[row] = 1;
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
    case ExerciseKind::FlippedCell: return tr("such as row 2, column 5");
    default: return tr("the rows that hold a one");
    }
}

} // namespace qbqo
