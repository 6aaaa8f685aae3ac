#pragma once

// What both matrices and first rows need done to a table: labels taken off, rows checked, and one table picked.

#include "table.h"

namespace qbqo::reader {

/// 0, 1, 2, … or 1, 2, 3, …, long enough not to be a row of a two-valued matrix.
bool countsUp(const Cells& cells);

/// Takes size lines, headers, labels and an index column off a plain table, with a note for each.
void dropLabels(Table& table, Source& source);

void dropLeadingCells(Row& row, std::ptrdiff_t count);

/// One run of digits, with no spaces.
bool isBareDigits(const Row& row);

/// The characters of all its cells, which are its entries if it is a row of digits.
std::size_t digitsIn(const Row& row);

/// Makes a cell of each character.
void splitIntoDigits(Table& table, Source& source);

/// Whether nothing closes the table, and nothing follows it.
bool mayBeCutShort(const Table& table, const Source& source);

/// Puts a table's columns after those of another of the same height.
void appendColumns(Table& left, const Table& right);

/// Throws InputError for the first row that is short or long, or has a cell that is no entry.
void checkRows(const Table& table, const Source& source);

/// The table that `pick` names by its name or its number, or the only one. Throws SeveralTables.
Table& pickTable(std::vector<Table>& tables, const std::string& pick, Source& source);

/// Gives the caller the notes, and one on the lines that were skipped.
void passNotes(const Source& source, Notes& notes);

} // namespace qbqo::reader
