#include "read_matrix.h"

#include "../construction/recipe.h"
#include "../field/spelling.h"
#include "decode.h"
#include "table.h"

namespace qbqo {
namespace {

void readTable(std::string_view bytes, TableKind kind, Table& table, Notes& notes) {
    if (bytes.size() > maxImportBytes)
        throw InputError(concat("It is larger than the limit of ", maxImportBytes >> 20, " MiB."));
    if (!readNpyTable(bytes, table) && !(bytes.starts_with("P4") && readPbmTable(bytes, table))) {
        const std::string text = withPlainPunctuation(decodeText(bytes));
        if (!readPbmTable(trimmed(text).starts_with("P1") ? text.substr(text.find('P')) : "", table))
            readTextTable(text, table);
    }
    tidyTable(table, kind, notes);
}

void checkSquare(const Table& table) {
    const std::size_t rows = table.rows.size();
    const std::size_t columns = table.rows.front().cells.size();
    if (rows != columns)
        throw table.errorAt(table.rows[rows > columns ? columns : 0], rows > columns ? 0 : rows,
                            concat("the matrix is not square: it has ", rows, rows == 1 ? " row of " : " rows of ",
                                   columns, " entries."));
}

// The two commonest values are taken as meant, so that the message points at the stray one.
std::vector<std::string> twoValuesOf(const Table& table) {
    std::unordered_map<const Token*, std::int64_t> tokenCounts;
    for (const TableRow& row : table.rows) {
        for (const Token* token : row.cells)
            ++tokenCounts[token];
    }
    std::unordered_map<std::string, std::int64_t> counts;
    for (const auto& [token, count] : tokenCounts)
        counts[token->value] += count;
    std::vector<std::string> values;
    values.reserve(counts.size());
    for (const auto& entry : counts)
        values.push_back(entry.first);
    std::ranges::sort(values, {},
                      [](const std::string& value) { return std::pair(value.size(), std::string_view(value)); });
    if (values.size() > 2) {
        std::ranges::stable_sort(values, std::greater{}, [&](const std::string& value) { return counts[value]; });
        values.resize(2);
    }
    return values;
}

FirstRow numbersOf(const Table& table, const TableRow& row) {
    FirstRow numbers;
    for (const Token* token : row.cells) {
        if (!allDigits(token->value))
            throw table.errorAt(row, numbers.size(), concat(inQuotes(token->text), " is not a whole number."));
        numbers.push_back(static_cast<int>(std::min<std::uint64_t>(spelling::saturated(token->value), maxSize + 1)));
    }
    return numbers;
}

} // namespace

ForeignMatrix readMatrix(std::string_view bytes, Notes& notes) {
    Table table({maxImportSize, maxImportSize,
                 concat("The matrix is larger than the limit of ", maxImportSize, " rows and columns.")});
    readTable(bytes, TableKind::Matrix, table, notes);
    checkSquare(table);
    const int n = static_cast<int>(table.rows.size());
    ForeignMatrix matrix{BitMatrix(n), twoValuesOf(table)};
    for (int row = 0; row < n; ++row) {
        for (int column = 0; column < n; ++column) {
            const std::string& value = table.rows[row].cells[column]->value;
            if (value == matrix.values.front())
                continue;
            if (value != matrix.values.back())
                throw table.errorAt(table.rows[row], column,
                                    concat(shortened(value), " is a third value, beside ",
                                           shortened(matrix.values.front()), " and ", shortened(matrix.values.back()),
                                           ". A binary or quasi-binary matrix has only two."));
            matrix.bits.flip(row, column);
        }
    }
    return matrix;
}

std::vector<FirstRow> readFirstRows(std::string_view bytes, Notes& notes, Repeats repeats) {
    Table table({maxRounds, maxSize,
                 concat("There may be at most ", maxRounds, " first rows, of at most ", maxSize, " entries.")});
    readTable(bytes, TableKind::Permutations, table, notes);
    const int n = static_cast<int>(table.rows.front().cells.size());
    std::vector<FirstRow> rows;
    rows.reserve(table.rows.size());
    for (const TableRow& row : table.rows)
        rows.push_back(numbersOf(table, row));

    const int base = std::ranges::min(rows.front()) == 1 && std::ranges::max(rows.front()) == n ? 1 : 0;
    if (base == 1)
        notes.push_back(concat("The rows count from 1 to ", n, ", so 1 was taken off each entry."));
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const TableRow& source = table.rows[i];
        for (int position = 0; position < n; ++position) {
            rows[i][position] -= base;
            if (rows[i][position] < 0 || rows[i][position] >= n)
                throw table.errorAt(source, position,
                                    concat(shortened(source.cells[position]->value),
                                           " is out of range: entries run from ", base, " to ", n - 1 + base, "."));
        }
        if (const std::optional<int> repeat = firstRepeat(rows[i]); repeat && repeats == Repeats::Refused)
            throw table.errorAt(
                source, *repeat,
                concat(source.cells[*repeat]->value, " occurs twice, so the row is not a permutation."));
    }
    return rows;
}

} // namespace qbqo
