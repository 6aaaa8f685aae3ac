#pragma once

#include "shade_pyramid.h"

#include <memory>

namespace qbqo {

/// A matrix ready to be drawn at any zoom: its bits, and the density of its squares of 8×8, 16×16, … cells.
class Picture {
public:
    explicit Picture(std::shared_ptr<const BitMatrix> bits, const Progress& progress = {});

    /// Keeps densities alone, at most 1024 squares across.
    static Picture overview(const Stripes& stripes, const Progress& progress = {});

    int size() const { return n_; }

    /// Null for an overview.
    const BitMatrix* bits() const { return bits_.get(); }
    double density() const { return pyramid_.density(); }

    /// The least side of a square that is on offer and covers this many cells.
    int squareFor(double cellsPerPixel) const;

    /// Writes range.rows × range.columns shades, row by row, for a side that squareFor gave.
    void readShades(int side, const SquareRange& range, std::uint8_t* shades) const;

    /// The same as levels, for such a side of at least ShadePyramid::leastLevelSide.
    void readLevels(int side, const SquareRange& range, std::uint8_t* levels) const {
        pyramid_.readLevels(side, range, levels);
    }

private:
    Picture(const Stripes& stripes, int finestSide, const Progress& progress);

    int n_;
    std::shared_ptr<const BitMatrix> bits_;
    ShadePyramid pyramid_;
};

} // namespace qbqo
