#pragma once

#include "../field/field.h"
#include "bit_matrix.h"

#include <array>
#include <memory>

namespace qbqo {

/// How the patterns of two matrices of one size differ.
struct Differences {
    std::shared_ptr<const BitMatrix> cells;              ///< 1 where they differ.
    std::array<std::array<std::int64_t, 2>, 2> counts{}; ///< The cells, by their bit in the first and in the second.

    std::int64_t inPattern() const { return counts[0][1] + counts[1][0]; }

    /// The cells that differ once each matrix has these values for 0 and for 1.
    std::int64_t inValue(const std::array<Element, 2>& first, const std::array<Element, 2>& second) const;
};

/// Throws InputError unless they have one size.
Differences differencesOf(const BitMatrix& first, const BitMatrix& second);

} // namespace qbqo
