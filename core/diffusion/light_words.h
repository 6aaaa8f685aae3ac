#pragma once

// Ways to find a light witness that prove nothing. Private to the core, and not installed.

#include "row_sums.h"

namespace qbqo::diffusion {

/// Tries single ones in the middle of the rounds, and pairs that share a block in both rounds next to them. Its cost
/// follows the ones, so it serves the largest sizes.
void trySparseStates(Search& search);

/// Tries every state of this many ones between two rounds, from the middle outward, as far as the work allows.
void tryStatesBetweenRounds(int ones, Search& search);

/// Information-set decoding, after Lee and Brickell: sums of two rows of randomly reduced generator matrices.
class Decoder {
public:
    explicit Decoder(const PackedRows& rows) : rows_(rows) {}

    void run(double work, Search& search);

private:
    const PackedRows& rows_;
    std::uint32_t nextSeed_ = 0;
};

} // namespace qbqo::diffusion
