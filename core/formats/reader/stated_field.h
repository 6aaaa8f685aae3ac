#pragma once

#include "table.h"

namespace qbqo::reader {

/// What the text around a table says of its field. Of several statements, the last before its end counts.
/// A field or a modulus in any other remark gets a note. The table is one of `tables`.
FieldStatement fieldStatedFor(const Table& table, const std::vector<Table>& tables, Source& source);

/// The values for 0 and 1 that one of qbqo's own exports names; empty for any other file.
std::vector<std::string> ownExportValues(std::string_view text);

} // namespace qbqo::reader
