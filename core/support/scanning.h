#pragma once

// Small steps through text, for the readers of fields and matrices. Private to the core, and not installed.
// A function named take… removes what it returns from the front of the text.

#include "text.h"

#include <algorithm>

namespace qbqo {

constexpr std::string_view hexAlphabet = "0123456789abcdef";

inline bool isIn(char c, std::string_view characters) {
    return characters.find(c) != std::string_view::npos;
}

inline bool takePrefix(std::string_view& text, std::string_view prefix) {
    if (!text.starts_with(prefix))
        return false;
    text.remove_prefix(prefix.size());
    return true;
}

template <class Predicate>
std::string_view takeWhile(std::string_view& text, Predicate belongs) {
    const std::string_view run(text.begin(), std::ranges::find_if_not(text, belongs));
    text.remove_prefix(run.size());
    return run;
}

inline std::string_view takeRun(std::string_view& text, std::string_view alphabet) {
    return takeWhile(text, [&](char c) { return isIn(c, alphabet); });
}

/// The last characters of a text, or all of a short one.
inline std::string_view tailOf(std::string_view text, std::size_t most) {
    return text.substr(text.size() - std::min(most, text.size()));
}

inline std::uint64_t unsignedFrom(std::string_view bytes, bool bigEndian) {
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        const std::size_t at = bigEndian ? i : bytes.size() - 1 - i;
        value = (value << 8) | static_cast<unsigned char>(bytes[at]);
    }
    return value;
}

/// 1 for the opening bracket, −1 for its closer, and 0 for any other character.
int depthChange(char c, char opener);
char closerOf(char opener);

/// Takes the bracket that the text starts with, and all up to its closer or else to the end.
std::string_view takeBracketed(std::string_view& text);

/// Takes the text up to the next line end, and that line end.
std::string_view takeLine(std::string_view& text);

/// What lies between spaces.
std::vector<std::string_view> wordsOf(std::string_view line);

/// Whether a name is in a list that has a space before and after each.
bool isAmong(std::string_view name, std::string_view spacedNames);

/// Where a word stands with no letter or digit touching it; npos when it does not.
std::size_t findWord(std::string_view text, std::string_view word, std::size_t from = 0);

} // namespace qbqo
