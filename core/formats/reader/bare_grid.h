#pragma once

#include "../read_matrix.h"

namespace qbqo::reader {

/// A large square of two whole numbers with one delimiter and nothing else, read straight into bits. That is how large
/// matrices nearly always come, and a table of tokens would take 64 times the memory. For any other text it gives
/// nothing, and the full reader decides.
std::optional<ForeignMatrix> readBareGrid(std::string_view bytes);

} // namespace qbqo::reader
