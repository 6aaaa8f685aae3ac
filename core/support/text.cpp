#include "text.h"

#include "errors.h"

#include <algorithm>
#include <cassert>
#include <charconv>

namespace qbqo {
namespace {

bool continuesCharacter(char c) {
    return (static_cast<unsigned char>(c) & 0xC0) == 0x80;
}

// "65,536" is how the limit is printed, so people type it that way.
std::string withoutDigitGroups(std::string text) {
    std::size_t end = text.size();
    while (end > 4 && contains(", _", text.substr(end - 4, 1)) && allDigits(text.substr(end - 3, 3))) {
        text.erase(end - 4, 1);
        end -= 4;
    }
    return text;
}

} // namespace

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && isSpace(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isSpace(text.back()))
        text.remove_suffix(1);
    return text;
}

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    }
    return result;
}

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
    assert(!from.empty());
    std::size_t found = text.find(from);
    if (found == std::string::npos)
        return;
    std::string result;
    std::size_t done = 0;
    for (; found != std::string::npos; found = text.find(from, done)) {
        result.append(text, done, found - done).append(to);
        done = found + from.size();
    }
    text = std::move(result.append(text, done));
}

std::string shortened(std::string_view text, std::size_t limit) {
    std::string result;
    if (text.size() <= limit) {
        result = text;
    } else {
        std::size_t head = limit / 2;
        std::size_t tail = text.size() - (limit - 1) / 2;
        while (head > 0 && continuesCharacter(text[head]))
            --head;
        while (tail < text.size() && continuesCharacter(text[tail]))
            ++tail;
        result = concat(text.substr(0, head), "…", text.substr(tail));
    }
    std::ranges::replace_if(
        result, [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
    return result;
}

std::string inQuotes(std::string_view text) {
    return concat('"', shortened(text), '"');
}

std::string withPlainPunctuation(std::string text) {
    if (std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; }))
        return text;
    static const std::vector<std::pair<std::string_view, std::string_view>> plain = {
        {"\u00A0", " "},  {"\u2002", " "}, {"\u2003", " "}, {"\u2007", " "}, {"\u2009", " "}, {"\u202F", " "},
        {"\u3000", " "},  {"\u200B", ""},  {"\u200E", ""},  {"\u200F", ""},  {"\u2060", ""},  {"\uFEFF", ""},
        {"\u2028", "\n"}, {"−", "-"},      {"–", "-"},      {"‐", "-"},      {"“", "\""},     {"”", "\""},
        {"‘", "'"},       {"’", "'"},      {"，", ","},     {"；", ";"},     {"＋", "+"},     {"０", "0"},
        {"１", "1"},      {"２", "2"},     {"３", "3"},     {"４", "4"},     {"５", "5"},     {"６", "6"},
        {"７", "7"},      {"８", "8"},     {"９", "9"}};
    for (const auto& [from, to] : plain)
        replaceAll(text, from, to);
    return text;
}

std::int64_t parseWholeNumber(std::string_view text, std::int64_t least, std::int64_t most, const std::string& option) {
    constexpr std::size_t longestNumber = 64;
    const std::string plain(trimmed(withPlainPunctuation(std::string(text))));
    const std::string digits = withoutDigitGroups(plain.substr(0, longestNumber));
    std::int64_t value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    const bool isNumber = error == std::errc{} && end == digits.data() + digits.size() && plain.size() <= longestNumber;
    if (!isNumber || value < least || value > most)
        throw InputError(
            concat(option, " must be a whole number from ", least, " to ", most, ", not ", inQuotes(plain), "."),
            option);
    return value;
}

} // namespace qbqo
