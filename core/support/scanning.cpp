#include "scanning.h"

#include <cassert>

namespace qbqo {

int depthChange(char c, char opener) {
    if (c == opener)
        return 1;
    return c == closerOf(opener) ? -1 : 0;
}

char closerOf(char opener) {
    assert(isIn(opener, "([{"));
    if (opener == '(')
        return ')';
    return opener == '[' ? ']' : '}';
}

std::string_view takeBracketed(std::string_view& text) {
    const std::string_view whole = text;
    int depth = 0;
    do {
        depth += depthChange(text.front(), whole.front());
        text.remove_prefix(1);
    } while (!text.empty() && depth > 0);
    return whole.substr(0, whole.size() - text.size());
}

std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    return line;
}

std::vector<std::string_view> wordsOf(std::string_view line) {
    constexpr std::size_t moreThanAnyRow = 1 << 17;
    std::vector<std::string_view> words;
    line = trimmed(line);
    while (!line.empty() && words.size() < moreThanAnyRow) {
        words.push_back(takeWhile(line, [](char c) { return !isSpace(c); }));
        line = trimmed(line);
    }
    return words;
}

bool isAmong(std::string_view name, std::string_view spacedNames) {
    assert(spacedNames.starts_with(' ') && spacedNames.ends_with(' '));
    if (name.empty())
        return false;
    for (std::size_t at = spacedNames.find(name, 1); at != std::string_view::npos;
         at = spacedNames.find(name, at + 1)) {
        if (spacedNames[at - 1] == ' ' && spacedNames.substr(at + name.size()).starts_with(' '))
            return true;
    }
    return false;
}

std::size_t findWord(std::string_view text, std::string_view word, std::size_t from) {
    const auto isInName = [&](std::size_t at) {
        return at < text.size() && (isLetter(text[at]) || isDigit(text[at]) || text[at] == '_');
    };
    std::size_t at = text.find(word, from);
    while (at != std::string_view::npos && (isInName(at - 1) || isInName(at + word.size())))
        at = text.find(word, at + 1);
    return at;
}

} // namespace qbqo
