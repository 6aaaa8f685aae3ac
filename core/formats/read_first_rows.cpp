#include "../construction/recipe.h"
#include "../field/spelling.h"
#include "read_matrix.h"
#include "reader/cycles.h"
#include "reader/layouts.h"
#include "reader/lists.h"
#include "reader/surroundings.h"
#include "reader/tidy.h"

#include <algorithm>
#include <cassert>
#include <set>

namespace qbqo {
namespace {

using reader::Row;
using reader::Source;
using reader::Table;

/// Ends a sentence with the way to ask for another reading.
std::string withAdvice(std::string_view start, RowReading other, const Source& source) {
    return concat(start, ", ", source.advice.readAs(other), ".");
}

/// Of 0 to n − 1, or of 1 to n.
bool isPermutation(const reader::Cells& cells) {
    std::vector<bool> seen(cells.size() + 1);
    for (const reader::Token* token : cells) {
        const std::uint64_t value = spelling::saturated(token->value);
        if (!allDigits(token->value) || value >= seen.size() || seen[value])
            return false;
        seen[value] = true;
    }
    return !seen.front() || !seen.back();
}

bool isRunOfDifferentDigits(const Row& row) {
    if (!reader::isBareDigits(row))
        return false;
    const std::string& digits = row.cells[0]->text;
    return digits.size() >= minSize && std::set(digits.begin(), digits.end()).size() == digits.size();
}

bool holdsPermutations(const Table& table) {
    return std::ranges::all_of(table.rows, [&](const Row& row) {
        return row.cells.size() == table.rows[0].cells.size() && row.cells.size() > 1 && isPermutation(row.cells);
    });
}

std::optional<Table> byColumns(const Table& table, std::size_t firstRow = 0) {
    const std::size_t width = table.rows.back().cells.size();
    const bool isRagged = std::ranges::any_of(table.rows, [&](const Row& row) { return row.cells.size() != width; });
    if (isRagged || width == 0 || table.rows.size() <= firstRow)
        return std::nullopt;
    Table turned{.form = table.form,
                 .name = table.name,
                 .rows = std::deque<Row>(width, Row{.line = table.firstLine()}),
                 .lastLine = table.lastLine};
    for (std::size_t row = firstRow; row < table.rows.size(); ++row) {
        for (std::size_t column = 0; column < width; ++column)
            turned.rows[column].cells.push_back(table.rows[row].cells[column]);
    }
    return turned;
}

/// Lines joined until each run of them holds as many entries as there are different ones.
Table unwrapped(const Table& table) {
    std::set<std::string_view> distinct;
    for (const Row& row : table.rows)
        std::ranges::transform(row.cells, std::inserter(distinct, distinct.end()),
                               [](const reader::Token* token) { return std::string_view(token->value); });
    Table whole{.form = table.form, .name = table.name, .lastLine = table.lastLine};
    for (const Row& row : table.rows) {
        if (whole.rows.empty() || whole.rows.back().cells.size() >= distinct.size())
            whole.rows.push_back({.line = row.line});
        std::ranges::copy(row.cells, std::back_inserter(whole.rows.back().cells));
    }
    return whole;
}

void takeColumns(Table& table, const Table& turned, Source& source) {
    table = turned;
    source.notes.emplace_back("Read a permutation from each column.");
    if (table.rows.size() > 1 && reader::countsUp(table.rows[0].cells)) {
        table.rows.pop_front();
        source.notes.push_back(
            withAdvice("Skipped the first column as an index. If it is a round", RowReading::Columns, source));
    }
}

/// Turns a table so that each row is one permutation, if there is a way.
void orient(Table& table, RowReading reading, Source& source) {
    if (table.rows.size() == 1 && !isPermutation(table.rows[0].cells)) { // MATLAB's rows, one a line.
        const Table lines{table.form, table.name, reader::splitAtLineBreaks(table.rows[0]), table.lastLine};
        if (lines.rows.size() > 1 && (isPermutation(lines.rows[0].cells) || isPermutation(lines.rows[1].cells)))
            table = lines;
    }
    if (reading == RowReading::Columns) {
        reader::checkRows(table, source);
        table = byColumns(table).value_or(table);
    }
    if (reading == RowReading::Rows || reading == RowReading::Columns || table.rows.size() == 1)
        return;
    const std::optional<Table> turned = byColumns(table);
    const bool columnsWork = turned && holdsPermutations(*turned) && table.rows.size() >= minSize;
    if (holdsPermutations(table)) {
        if (columnsWork)
            source.notes.push_back(
                withAdvice("Read a permutation from each row. The columns are permutations too; for those",
                           RowReading::Columns, source));
        return;
    }
    const std::optional<Table> underHeader = byColumns(table, 1);
    if (columnsWork) {
        takeColumns(table, *turned, source);
    } else if (underHeader && holdsPermutations(*underHeader) && table.rows.size() > minSize &&
               isPermutation(table.rows[0].cells)) {
        source.skippedLines.push_back(table.firstLine());
        takeColumns(table, *underHeader, source);
    } else if (const Table whole = unwrapped(table); holdsPermutations(whole)) {
        if (table.rows.front().span.from != table.rows.back().span.from)
            reader::refuseAtLine(table.firstLine(),
                                 withAdvice("these lists are no permutations. If they are the cycles of one",
                                            RowReading::Cycles, source));
        table = whole;
        source.notes.push_back(concat("Joined wrapped lines into permutations of ", whole.width(), "."));
    }
}

bool isTwoLine(const Table& table) {
    for (std::size_t upper = 0; upper < table.rows.size(); upper += 2) {
        if (!reader::countsUp(table.rows[upper].cells))
            return false;
    }
    return table.rows.size() % 2 == 0;
}

// Titles and names part the rounds of one recipe. Only tables that each hold several rounds are alternatives.
Table gatherRounds(std::vector<Table>& tables, const RowsRequest& request, Source& source) {
    std::vector<Table> kept;
    for (Table& table : tables) {
        reader::dropLabels(table, source);
        if (std::ranges::all_of(table.rows, isRunOfDifferentDigits))
            reader::splitIntoDigits(table, source);
        if (table.continuesColumns && !kept.empty() && kept.back().rows.size() == table.rows.size())
            reader::appendColumns(kept.back(), table);
        else if (tables.size() > 1 && table.rows.size() == 1 && table.width() < 3)
            source.skippedLines.push_back(table.firstLine());
        else
            kept.push_back(std::move(table));
    }
    for (Table& table : kept)
        orient(table, request.reading, source);
    const auto isOneRound = [](const Table& table) { return table.rows.size() == 1 || isTwoLine(table); };
    if (kept.empty() || !request.pick.empty() || !std::ranges::all_of(kept, isOneRound))
        return std::move(reader::pickTable(kept, request.pick, source));
    for (std::size_t i = 1; i < kept.size(); ++i)
        std::ranges::move(kept[i].rows, std::back_inserter(kept.front().rows));
    return std::move(kept.front());
}

std::vector<FirstRow> checkedRows(const Table& table, Repeats repeats, Source& source) {
    const int n = static_cast<int>(table.width());
    std::vector<FirstRow> rows;
    rows.reserve(table.rows.size());
    for (const Row& row : table.rows)
        rows.push_back(reader::numbersOf(table, row));
    const bool countsFromOne = std::ranges::min(rows.front()) == 1 && std::ranges::max(rows.front()) == n;
    const int base = countsFromOne ? 1 : 0;
    if (countsFromOne)
        source.notes.push_back(concat("The rows count from 1 to ", n, ", so 1 was taken off each entry."));
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const Row& given = table.rows[i];
        assert(std::ssize(rows[i]) == n);
        for (int position = 0; position < n; ++position) {
            rows[i][position] -= base;
            if (rows[i][position] >= 0 && rows[i][position] < n)
                continue;
            std::string message = concat(shortened(given.cells[position]->value), " is out of range: entries run from ",
                                         base, " to ", n - 1 + base, ".");
            if (given.opener == '(')
                message += withAdvice(" If these are cycles", RowReading::Cycles, source);
            throw table.errorAt(given, position, message);
        }
        if (const std::optional<int> repeat = firstRepeat(rows[i]); repeat && repeats == Repeats::Refused)
            throw table.errorAt(given, *repeat,
                                concat(given.cells[*repeat]->value, " occurs twice, so the row is not a permutation."));
    }
    return rows;
}

// Each upper line names the points, in any order, and the line under it gives their images.
std::vector<FirstRow> fromTwoLines(const std::vector<FirstRow>& lines) {
    if (lines.size() % 2 != 0)
        throw InputError(concat("Two-line notation needs pairs of lines, and there are ", lines.size(), "."));
    std::vector<FirstRow> rows;
    for (std::size_t upper = 0; upper < lines.size(); upper += 2) {
        FirstRow& row = rows.emplace_back(lines[upper].size());
        for (std::size_t i = 0; i < row.size(); ++i)
            row[lines[upper][i]] = lines[upper + 1][i];
    }
    return rows;
}

std::vector<FirstRow> readListedRows(const RowsRequest& request, Source& source) {
    Table table = gatherRounds(source.tables, request, source);
    const bool guesses = request.reading == RowReading::Guess;
    const bool twoLine = request.reading == RowReading::TwoLine || (guesses && isTwoLine(table));
    if (request.reading == RowReading::Header && table.rows.size() > 1) {
        source.skippedLines.push_back(table.firstLine());
        table.rows.pop_front();
    }
    const std::size_t linesPerRound = twoLine ? 2 : 1;
    if (table.rows.size() > linesPerRound * maxRounds || table.width() > maxSize)
        source.refuseSize();
    if (table.width() == 0)
        throw InputError("There are no rows of numbers in it.");
    reader::checkRows(table, source);
    std::vector<FirstRow> rows = checkedRows(table, request.repeats, source);
    if (guesses && twoLine)
        source.notes.push_back(withAdvice(
            "Read two-line notation, with each line that counts up as a header. To take those lines as rounds too",
            RowReading::Rows, source));
    else if (guesses && rows.size() > 1 && reader::countsUp(table.rows[0].cells))
        source.notes.push_back(withAdvice(
            concat("Line ", table.firstLine(), " counts up, and was read as a round: the identity. If it is a header"),
            RowReading::Header, source));
    else if (guesses && table.rows[0].opener == '(')
        source.notes.push_back(withAdvice("Read each pair of round brackets as a first row. If it is one cycle",
                                          RowReading::Cycles, source));
    return twoLine ? fromTwoLines(rows) : rows;
}

} // namespace

std::span<const RowReadingInfo> rowReadings() {
    static const std::vector<RowReadingInfo> readings = {
        {RowReading::Guess, "auto", "Whatever fits"},
        {RowReading::Rows, "rows", "A round in every row"},
        {RowReading::Header, "header", "Rows under a header"},
        {RowReading::Columns, "columns", "A round in every column"},
        {RowReading::TwoLine, "two-line", "Two-line notation"},
        {RowReading::Cycles, "cycles", "Cycles"},
        {RowReading::CyclesFromZero, "cycles-from-0", "Cycles, counted from 0"},
    };
    return readings;
}

const RowReadingInfo& rowReadingInfo(RowReading reading) {
    return *std::ranges::find(rowReadings(), reading, &RowReadingInfo::reading);
}

std::vector<FirstRow> readFirstRows(std::string_view bytes, Notes& notes, Repeats repeats) {
    return readFirstRows(bytes, notes, {.repeats = repeats});
}

std::vector<FirstRow> readFirstRows(std::string_view bytes, Notes& notes, const RowsRequest& request) {
    Source source(reader::Wanted::Permutations, request.advice);
    reader::readTables(bytes, source);
    for (Table& table : source.tables)
        reader::heedSurroundings(table, source);
    const bool asksForCycles = request.reading == RowReading::Cycles || request.reading == RowReading::CyclesFromZero;
    const bool cycles = !source.tables.empty() &&
                        (asksForCycles || (request.reading == RowReading::Guess && reader::areCycles(source)));
    std::vector<FirstRow> rows =
        cycles ? reader::readCycles(source.tables, request, source) : readListedRows(request, source);
    reader::passNotes(source, notes);
    return rows;
}

} // namespace qbqo
