#pragma once

#include <string>
#include <string_view>

namespace qbqo::reader {

/// A line with one spelling for the name of a field, however it is set in TeX or in print: GF(2^4), 𝔽_16 or ℤ_3.
std::string withPlainFieldNames(std::string_view line);

} // namespace qbqo::reader
