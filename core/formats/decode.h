#pragma once

#include <string>
#include <string_view>

namespace qbqo {

/// UTF-8 with \n line ends, from UTF-8, UTF-16 or UTF-32 with or without a byte-order mark.
/// Bytes that are none of those read as Latin-1. Throws InputError for data that is not text.
std::string decodeText(std::string_view bytes);

} // namespace qbqo
