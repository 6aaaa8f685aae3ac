#pragma once

// The inner loops of the searches, compiled for each vector unit. Private to the core, and not installed.

#include "../matrix/bit_matrix.h"

namespace qbqo::diffusion {

// A tile holds eight sums of a table: its line i has word i of each.

/// The first words of the sums in four tiles, cut into quarters, so that one instruction serves many more sums.
struct alignas(Line) Sieve {
    static constexpr std::size_t tiles = 4;
    static constexpr std::size_t sums = tiles * lineWords;
    static constexpr int quarterBits = wordBits / 4;
    std::array<std::array<std::uint16_t, sums>, 4> quarters{};
};

/// For tiles of `width` lines each.
std::vector<Sieve> sievesOf(std::span<const Line> tiles, std::size_t width);

/// The first tile from `first` on in which a sum differs from `sum` in at most `most` bits, or `end`.
std::size_t firstCloseTile(const Line* tiles, const Sieve* sieves, std::size_t first, std::size_t end,
                           std::span<const Word> sum, int most);

/// For each of the vectors that lie one after another, the number of bits in which it differs from `other`.
void countDifferences(std::span<const Word> vectors, std::span<const Word> other, int* counts);

} // namespace qbqo::diffusion
