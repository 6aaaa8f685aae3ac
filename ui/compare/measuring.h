#pragma once

// Takes the measures of every member of a table or a sweep, on all cores.

#include "measures.h"
#include "members.h"

namespace qbqo {

/// Members times seeds.
constexpr int maxMeasuredMatrices = 1'000'000;

/// What was found of one member, or of its matrices over several seeds.
struct Measured {
    std::vector<std::optional<Amount>> amounts; ///< One for each measure; empty where it does not apply.
    bool isOrthogonal = true;
    int seeds = 1;
    bool isImported = false;

    /// What a reader must know of one of the amounts.
    Caveats caveatsOf(const Measure& measure, const Amount& amount) const;

    /// The same, whatever was measured.
    Caveats caveats() const;
};

/// The members of a table or a sweep, each with the seeds to average. Throws InputError before any matrix is built.
std::vector<Member> measurableMembers(const Recipe& recipe, const Comparison& comparison, std::optional<int> ensemble,
                                      const Progress& progress);

std::vector<Measured> measureMembers(const std::vector<Member>& members, const QStringList& measures,
                                     const Progress& progress);

} // namespace qbqo
