#pragma once

#include "table.h"

namespace qbqo::reader {

/// A piece of the code or prose around a table. A pair of brackets holds the pieces between them.
struct Phrase {
    enum class Kind { Word, Number, Sign, Brackets };

    Kind kind = Kind::Brackets;
    std::string_view text;
    std::vector<Phrase> parts = {};
    /// The lists of the table that lie within it, by their places among all of them.
    std::size_t firstList = 0;
    std::size_t lists = 0;

    bool touches(const Phrase& next) const { return text.data() + text.size() == next.text.data(); }
    bool isAmong(std::string_view spacedNames) const {
        return kind != Kind::Brackets && qbqo::isAmong(text, spacedNames);
    }
};

/// Cuts up a stretch of text, but for the insides of a table's lists. One of those may also be a name for the table.
Phrase phrasesOf(std::string_view text, Span stretch, const std::vector<Span>& lists);

} // namespace qbqo::reader
