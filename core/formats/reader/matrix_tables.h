#pragma once

#include "table.h"

namespace qbqo::reader {

/// The tables of a source that could each be a matrix: blocks are joined, stacks parted, and repeats left out.
/// What is set aside is noted as skipped.
std::vector<Table> matrixCandidates(Source& source);

/// Throws InputError unless the table is square, with nothing but entries.
void checkSquare(const Table& table, const Source& source);

} // namespace qbqo::reader
