#pragma once

#include "members.h"

namespace qbqo {

/// One thing about a recipe, in a few words.
struct Fact {
    enum class Kind {
        Name, ///< Of a published matrix.
        Size,
        Rectangle, ///< k or rot.
        Rounds,
        Source, ///< The seed, or what stands for it.
        PooledSeeds,
        Remark, ///< From the table of recipe options.

        Field,
        Value, ///< a or b.
        RoundShown,
    };

    Kind kind;
    QString markup; ///< For math().

    bool operator==(const Fact&) const = default;
};

using Facts = std::vector<Fact>;

/// It may stand for several seeds, from its own up.
Facts factsOf(const Recipe& recipe, int seeds = 1);

QStringList markupOf(const Facts& facts);
void removeFacts(Facts& facts, Fact::Kind kind);

/// What tells the members of a comparison apart, as markup, and what they share.
struct SortedFacts {
    std::vector<QStringList> own;
    Facts common;
};

SortedFacts sortFacts(const Comparison& comparison, const std::vector<Member>& members);

} // namespace qbqo
