#pragma once

#include "table.h"

namespace qbqo::reader {

/// Goes through the calls, signs and shapes around a table's lists, and the lines that assign to it again. Each is
/// known to leave it alone, or is recorded in the table, or is an InputError that quotes it.
void heedSurroundings(Table& table, Source& source);

} // namespace qbqo::reader
