#pragma once

#include "members.h"

namespace qbqo {

/// A recipe in a few words each, as markup for math(). It ends with the field. It may stand for several
/// seeds, from its own up.
QStringList factsOf(const Recipe& recipe, int seeds = 1);

/// Those of them that say where the bits come from: the rounds, if it has any, and last the seed or what stands for it.
QStringList sourceFactsOf(const Blueprint& blueprint);

/// What tells the members of a comparison apart, and what they share.
struct SortedFacts {
    std::vector<QStringList> own;
    QStringList common;
};

SortedFacts sortFacts(const Comparison& comparison, const std::vector<Member>& members);

} // namespace qbqo
