#pragma once

// Private to the core, and not installed.

#include <string>
#include <string_view>

namespace qbqo::spelling {

/// Takes a number from the front of lower-case text, and gives it in plain decimal; empty when there is none.
/// 7, 007, 7., 7,0, 7.000e+00, 0x7, 0b111 and 7u are all 7. Throws UnusableNumber.
std::string takeWholeNumber(std::string_view& text, bool hasDecimalComma);

} // namespace qbqo::spelling
