#pragma once

#include "stripes.h"

#include <memory>

namespace qbqo {

/// A rectangle of squares, counted in squares.
struct SquareRange {
    int top = 0;
    int left = 0;
    int rows = 0;
    int columns = 0;
};

/// A matrix ready to be drawn at any zoom: its bits, and the density of its squares of 8×8, 16×16, … cells.
/// A shade runs from 0 to 255, and is 0 only for an empty square and 255 only for a full one.
class Picture {
public:
    explicit Picture(std::shared_ptr<const BitMatrix> bits, const Progress& progress = {});

    /// Keeps densities alone, at most 1024 squares across.
    static Picture overview(const Stripes& stripes, const Progress& progress = {});

    int size() const { return n_; }

    /// Null for an overview.
    const BitMatrix* bits() const { return bits_.get(); }
    double density() const { return density_; }

    /// The least side of a square that is on offer and covers this many cells.
    int squareFor(double cellsPerPixel) const;

    /// Writes range.rows × range.columns shades, row by row, for a side that squareFor gave.
    void readShades(int side, const SquareRange& range, std::uint8_t* shades) const;

private:
    Picture(const Stripes& stripes, int finestSide, const Progress& progress);

    int n_;
    int finestSide_;
    double density_ = 0;
    std::shared_ptr<const BitMatrix> bits_;
    std::vector<MemoryBlock> levels_;
};

} // namespace qbqo
