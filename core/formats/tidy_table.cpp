#include "table.h"

#include <algorithm>
#include <map>
#include <set>

namespace qbqo {
namespace {

using Cells = std::vector<const Token*>;

bool isValue(const Token* token) {
    return !token->value.empty();
}

std::size_t valuesIn(const TableRow& row) {
    return std::ranges::count_if(row.cells, isValue);
}

/// The commonest length among the rows that hold mostly values.
std::size_t usualWidth(const Table& table) {
    std::map<std::size_t, int> votes;
    for (const TableRow& row : table.rows) {
        if (2 * valuesIn(row) > row.cells.size())
            ++votes[row.cells.size()];
    }
    if (votes.empty())
        throw InputError("There are no rows of numbers in it.");
    return std::ranges::max_element(votes.rbegin(), votes.rend(), {}, [](const auto& vote) { return vote.second; })
        ->first;
}

/// 0, 1, 2, … or 1, 2, 3, …, long enough not to be a row of a two-valued matrix.
bool countsUp(const Cells& cells) {
    const std::size_t start = !cells.empty() && cells.front()->value == "1" ? 1 : 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (cells[i]->value != std::to_string(start + i))
            return false;
    }
    return cells.size() >= 3;
}

// A full row with a label or a slip of the finger is data, so that the slip gets reported.
bool isProse(const TableRow& row, std::size_t width) {
    const std::size_t words = row.cells.size() - valuesIn(row);
    return words > 0 &&
           (words > 2 || words >= valuesIn(row) || 2 * row.cells.size() <= width || row.cells.size() > width + 1);
}

bool isHeader(const TableRow& row, TableKind kind, std::size_t rowsBelow) {
    Cells numbers = row.cells;
    const bool hasCorner =
        std::erase_if(numbers, [](const Token* token) { return !isValue(token); }) > 0 || row.firstGap == 1;
    if (kind == TableKind::Permutations) // Without a corner cell, counting up is the identity permutation.
        return hasCorner && countsUp(numbers);
    const auto statesSize = [&](const Token* token) { return token->value == std::to_string(rowsBelow); };
    return countsUp(numbers) || (rowsBelow > 2 && row.cells.size() <= 2 && std::ranges::all_of(row.cells, statesSize));
}

void dropTextRows(Table& table, TableKind kind, Notes& notes) {
    const std::size_t width = usualWidth(table);
    std::vector<int> skipped;
    for (; table.rows.size() > 1 && isProse(table.rows.back(), width); table.rows.pop_back())
        skipped.push_back(table.rows.back().line);
    for (; table.rows.size() > 1 &&
           (isProse(table.rows.front(), width) || isHeader(table.rows.front(), kind, table.rows.size() - 1));
         table.rows.pop_front())
        skipped.push_back(table.rows.front().line);
    std::ranges::sort(skipped);
    if (!skipped.empty())
        notes.push_back(concat("Skipped titles or headers on line", skipped.size() > 1 ? "s " : " ",
                               shortened(joined(skipped, ", ")), "."));
}

bool hasIndexColumn(const Table& table, TableKind kind) {
    Cells first;
    for (const TableRow& row : table.rows) {
        if (row.cells.size() < 2)
            return false;
        first.push_back(row.cells.front());
    }
    if (std::ranges::none_of(first, isValue))
        return true;
    if (kind == TableKind::Matrix)
        return countsUp(first);
    // Before a permutation, a small index repeats one of its entries.
    const std::size_t start = first.front()->value == "1" ? 1 : 0;
    std::set<std::string_view> distinct;
    for (std::size_t i = 0; i < first.size(); ++i) {
        if (first[i]->value != std::to_string(start + i))
            return false;
    }
    const Cells& last = table.rows.back().cells;
    for (std::size_t i = 1; i < last.size(); ++i)
        distinct.insert(last[i]->value);
    return distinct.size() == last.size() - 1 && distinct.contains(last.front()->value);
}

void dropIndexColumns(Table& table, TableKind kind, Notes& notes) {
    int dropped = 0;
    for (; dropped < 2 && hasIndexColumn(table, kind); ++dropped) { // Twice, for labels such as "row 3".
        for (TableRow& row : table.rows) {
            row.cells.erase(row.cells.begin());
            ++row.columnsDropped;
        }
    }
    if (dropped > 0)
        notes.emplace_back("Skipped the index column.");
}

void splitBareDigits(Table& table) {
    const auto isBare = [](const TableRow& row) { return row.cells.size() == 1 && allDigits(row.cells.front()->text); };
    if (!std::ranges::all_of(table.rows, isBare))
        return;
    for (TableRow& row : table.rows) {
        const std::string_view digits = row.cells.front()->text;
        row.cells.clear();
        for (std::size_t i = 0; i < digits.size(); ++i)
            table.addCell(row, digits.substr(i, 1));
    }
}

void checkRow(const Table& table, const TableRow& row, std::size_t width) {
    if (const auto bad = std::ranges::find_if_not(row.cells, isValue); bad != row.cells.end())
        throw table.errorAt(row, bad - row.cells.begin(),
                            (*bad)->text == "..."
                                ? "entries were left out here (\"...\"). Print or save the whole matrix."
                                : concat(inQuotes((*bad)->text), " is not a whole number of 0 or more."));
    const std::size_t size = row.cells.size();
    if (size < width && row.firstGap > row.columnsDropped)
        throw table.errorAt(row, row.firstGap - row.columnsDropped - 1, "this cell is empty.");
    if (size != width)
        throw table.errorAt(row, std::min(size, width),
                            concat("this row has ", size, " entries, but other rows have ", width, "."));
}

} // namespace

void tidyTable(Table& table, TableKind kind, Notes& notes) {
    if (table.rowWord == "Line" && !table.lettersAreValues) {
        dropTextRows(table, kind, notes);
        dropIndexColumns(table, kind, notes);
    }
    if (table.rowWord == "Line")
        splitBareDigits(table);
    const std::size_t width = usualWidth(table);
    table.checkSize(table.rows.size(), width);
    for (const TableRow& row : table.rows)
        checkRow(table, row, width);
}

} // namespace qbqo
