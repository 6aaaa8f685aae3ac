#pragma once

#include "table.h"

namespace qbqo::reader {

/// The tables of a source that could each be a matrix: blocks are joined, stacks parted, equations added, and
/// repeats left out unless `pick` asks for one. What is set aside is noted as skipped.
std::vector<Table> matrixCandidates(Source& source, const std::string& pick);

/// Applies its surroundings, and takes P from [I | P] or [P | I]. Throws InputError unless it is then square, with
/// nothing but entries.
void settleSquare(Table& table, Source& source);

} // namespace qbqo::reader
