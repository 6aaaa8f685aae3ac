#pragma once

#include "table.h"

namespace qbqo::reader {

/// Whether the text calls the rows cycles, or they are in round brackets and can be nothing else.
bool areCycles(const Source& source);

/// Each permutation as the list of the images of 0, 1, 2, …
std::vector<FirstRow> readCycles(const std::vector<Table>& tables, const RowsRequest& request, Source& source);

/// Throws InputError for a cell that is no whole number of 0 or more.
FirstRow numbersOf(const Table& table, const Row& row);

} // namespace qbqo::reader
