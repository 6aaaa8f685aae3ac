#include "phrases.h"

#include <algorithm>
#include <cassert>

namespace qbqo::reader {
namespace {

bool continuesName(char c) {
    return isLetter(c) || isDigit(c) || c == '_' || c == '.';
}

Phrase phraseAt(std::string_view rest) {
    const bool isMethod = rest.size() > 1 && rest[0] == '.' && isLetter(rest[1]);
    if (isMethod) {
        std::string_view after = rest.substr(1);
        const std::string_view name = takeWhile(after, [](char c) { return c != '.' && continuesName(c); });
        return {Phrase::Kind::Word, rest.substr(0, 1 + name.size())};
    }
    if (continuesName(rest[0]) && rest[0] != '.') {
        const Phrase::Kind kind = isDigit(rest[0]) ? Phrase::Kind::Number : Phrase::Kind::Word;
        return {kind, takeWhile(rest, continuesName)};
    }
    for (const std::string_view sign :
         {"<-", "->", "=>", ":=", "//", "%%", "|>", ".'", ".*", "./", ".^", ".+", ".-", "ᵀ", "×", "·", "⊗", "⊕", "⁻"}) {
        if (rest.starts_with(sign))
            return {Phrase::Kind::Sign, rest.substr(0, sign.size())};
    }
    return {Phrase::Kind::Sign, rest.substr(0, 1)};
}

// A line end parts statements, but means nothing inside brackets.
bool startsPhrase(char c, bool isInBrackets) {
    if (c == '\n')
        return !isInBrackets;
    return !isSpace(c) && c != '"' && c != '`';
}

void adopt(Phrase& outer, Phrase inner) {
    if (outer.lists == 0)
        outer.firstList = inner.firstList;
    outer.lists += inner.lists;
    outer.parts.push_back(std::move(inner));
}

} // namespace

Phrase phrasesOf(std::string_view text, Span stretch, const std::vector<Span>& lists) {
    assert(stretch.to <= text.size() && std::ranges::is_sorted(lists, {}, &Span::from));
    constexpr std::size_t deepest = 64;
    constexpr std::size_t mostPhrases = 2'000'000;
    std::vector<Phrase> open{{.text = text.substr(stretch.from, 0)}};
    const auto close = [&](std::size_t end) {
        Phrase inner = std::move(open.back());
        open.pop_back();
        inner.text = {inner.text.data(), text.data() + end};
        adopt(open.back(), std::move(inner));
    };
    std::size_t list = 0;
    std::size_t count = 0;
    bool isQuoted = false;
    for (std::size_t at = stretch.from; at < stretch.to; ++at) {
        const char c = text[at];
        const bool mayTranspose = at > 0 && !isQuoted && (isIn(text[at - 1], ")]}") || continuesName(text[at - 1]));
        if (isIn(c, "([{") && open.size() < deepest) {
            open.push_back({.text = text.substr(at, 1)});
            if (list < lists.size() && lists[list].from == at) {
                open.back().firstList = list;
                open.back().lists = 1;
                at = lists[list++].to - 1;
                close(at + 1);
            }
        } else if (isIn(c, ")]}") && open.size() > 1) {
            close(at + 1);
        } else if (c == '\'' && !mayTranspose) {
            isQuoted = !isQuoted;
        } else if (startsPhrase(c, open.size() > 1)) {
            const bool isName = list < lists.size() && lists[list].from == at;
            const std::size_t limit = isName ? lists[list].to : stretch.to;
            Phrase phrase = phraseAt(text.substr(at, limit - at));
            phrase.firstList = list;
            phrase.lists = isName ? 1 : 0;
            list += phrase.lists;
            if (++count > mostPhrases)
                throw InputError(
                    "There is too much else in the statement that holds the matrix. Give the matrix alone.");
            at += phrase.text.size() - 1;
            adopt(open.back(), std::move(phrase));
        }
    }
    while (open.size() > 1)
        close(stretch.to);
    return std::move(open.front());
}

} // namespace qbqo::reader
