#pragma once

#include <string_view>

namespace qbqo::reader {

/// Whether a statement changes the matrix of this name where it lies, as "for i in rows: M[i][i] = 1",
/// "M.swap_rows(0, 1)" and "shuffle(M)" do.
bool changesInPlace(std::string_view statement, std::string_view name);

} // namespace qbqo::reader
