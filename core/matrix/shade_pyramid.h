#pragma once

#include "stripes.h"

namespace qbqo {

/// A rectangle of squares, counted in squares.
struct SquareRange {
    int top = 0;
    int left = 0;
    int rows = 0;
    int columns = 0;
};

/// The shade of a square: 0 only when it is empty, and 255 only when it is full.
std::uint8_t shadeOf(std::uint64_t ones, std::uint64_t cells);

/// A shade cannot tell apart the densities below 1/255. A level can, as it goes by tenths of a halving: 0 is empty,
/// 255 is full, and 245 is half full.
std::uint8_t levelOfDensity(double density);
double densityOfLevel(std::uint8_t level);

/// The shades of a matrix's squares, for each side from the finest, doubling until one square covers it all.
class ShadePyramid {
public:
    static constexpr int leastSide = 8;
    static constexpr int leastLevelSide = 64;

    /// `finestSide` is a power of two, and at least leastSide.
    ShadePyramid(const Stripes& stripes, int finestSide, const Progress& progress);

    int finestSide() const { return finestSide_; }
    int coarsestSide() const { return finestSide_ << (levels_.size() - 1); }
    double density() const { return density_; }

    /// Writes range.rows × range.columns shades, row by row.
    void read(int side, const SquareRange& range, std::uint8_t* shades) const;

    /// The same as levels, for a side of at least leastLevelSide.
    void readLevels(int side, const SquareRange& range, std::uint8_t* levels) const;

private:
    std::uint8_t* levelOf(int side) const;

    int n_;
    int finestSide_;
    double density_ = 0;
    std::vector<MemoryBlock> levels_;
    std::vector<std::vector<std::uint8_t>> densityLevels_; ///< From leastLevelSide up, each row by row.
};

} // namespace qbqo
