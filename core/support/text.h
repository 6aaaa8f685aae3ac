#pragma once

#include <cstdint>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

namespace qbqo {

/// Remarks on how input was understood, for the caller to show.
using Notes = std::vector<std::string>;

template <class... Parts>
std::string concat(const Parts&... parts) {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    (text << ... << parts);
    return text.str();
}

template <class Range>
std::string joined(const Range& items, std::string_view separator) {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    std::string_view before;
    for (const auto& item : items) {
        text << before << item;
        before = separator;
    }
    return text.str();
}

inline bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
inline bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
inline bool isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}
inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}
inline bool consistsOf(std::string_view text, std::string_view alphabet) {
    return !text.empty() && text.find_first_not_of(alphabet) == std::string_view::npos;
}
inline bool allDigits(std::string_view text) {
    return consistsOf(text, "0123456789");
}

std::string_view trimmed(std::string_view text);
std::string lowered(std::string_view text);
void replaceAll(std::string& text, std::string_view from, std::string_view to);

/// Cuts long text in the middle, on character boundaries, and blanks control characters.
std::string shortened(std::string_view text, std::size_t limit = 48);

/// Shortened and in quotation marks, for messages.
std::string inQuotes(std::string_view text);

/// Typographic spaces, dashes, quotation marks and full-width forms become ASCII; invisible marks go.
std::string withPlainPunctuation(std::string text);

/// Reads a decimal whole number. Throws an InputError for `option` that states the range.
std::int64_t parseWholeNumber(std::string_view text, std::int64_t least, std::int64_t most, const std::string& option);

} // namespace qbqo
