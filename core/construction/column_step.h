#pragma once

#include "construction.h"

namespace qbqo {

/// How one column of a round comes about: Dʳ_j as the symmetric difference of Dʳ⁻¹_l over l in C_j.
struct ColumnStep {
    static constexpr std::size_t maxSources = 64;

    std::vector<int> members;              ///< C_j, from the top of the rectangle down.
    std::vector<std::vector<int>> sources; ///< Dʳ⁻¹_l for each member, up to maxSources of them.
    std::vector<int> result;               ///< Dʳ_j.
    std::vector<int> cancelled;            ///< The rows where ones met in pairs. One may still be left over.
};

ColumnStep explainColumn(const Construction& construction, const History& history, int round, int column,
                         const Progress& progress = {});

/// A column of the last product, followed back. Entry r holds the columns of Dʳ that add up to it, in rising order.
/// So the last entry is the column itself, and the first holds its unit vectors.
std::vector<std::vector<int>> lineageOf(const Construction& construction, int column);

} // namespace qbqo
