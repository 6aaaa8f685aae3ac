#pragma once

#include "../construction/construction.h"

namespace qbqo {

/// A binary row, as the positions of its ones in rising order.
using Ones = std::vector<int>;

/// x·P over GF(2).
Ones imageOf(const Ones& x, const BitMatrix& matrix);

/// A vector before or after a round.
struct TrailLayer {
    static constexpr std::size_t maxLinks = 1024;

    Ones ones;
    /// Each one of the layer before, with each position here that it fed. Empty past maxLinks, and with no rounds.
    std::vector<std::pair<int, int>> links;
    Ones cancelled; ///< The positions that those links feed an even number of times.
};

/// x, and what it is after each round. Where P is not a product of orthogonal rounds, just x and x·P.
/// Throws InputError for a position outside the matrix.
std::vector<TrailLayer> trailOf(const Ones& x, const Construction& construction);

/// The mean weights along the trails of some random vectors of this weight. They are the same vectors each time.
std::vector<double> typicalTrail(int weight, const Construction& construction, const Progress& progress = {});

} // namespace qbqo
