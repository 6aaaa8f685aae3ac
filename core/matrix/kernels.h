#pragma once

// The inner loops, compiled for each vector unit and chosen at run time. Private to the core, and not installed.

#include "bit_matrix.h"

namespace qbqo::kernels {

/// The kernels load whole vectors, so lines must lie where their type says, even those in raw memory.
inline bool isAligned(const Line* lines) {
    return reinterpret_cast<std::uintptr_t>(lines) % alignof(Line) == 0;
}

/// For each run of `blockLength` slots, XORs the sum of those lines into each of them.
void mixBlocks(Line* lines, std::span<const std::uint16_t> slots, int blockLength);

/// Adds the ones of each line to rowWeights, and writes those of each of the 512 columns to columnWeights.
void countOnes(std::span<const Line> lines, int* rowWeights, int* columnWeights);

/// The ones in each square of 8×8 cells: 64 counts for every eight lines.
void countSquares(std::span<const Line> lines, std::uint8_t* counts);

/// Takes 1, 2 or 4 lines, and writes the shade, from 0 to 255, of each square of that side across them.
void shadeFineSquares(std::span<const Line> lines, std::uint8_t* shades);

/// Adds to counts[i] the number of ones that lines[i] shares with `other`.
void countShared(std::span<const Line> lines, const Line& other, int* counts);

} // namespace qbqo::kernels
