#include "shade_pyramid.h"

#include "kernels.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cmath>
#include <cstring>

namespace qbqo {
namespace {

/// Finer levels are made and stored stripe by stripe, so that each thread writes one unbroken run of its own. From
/// this side on, a stripe's share of a row is too short to read quickly, and a level is stored row by row.
constexpr int coarseSide = ShadePyramid::leastLevelSide;

constexpr double levelsPerHalving = 10;

int squaresAcross(int n, int side) {
    return (n + side - 1) / side;
}

[[maybe_unused]] bool liesWithin(const SquareRange& range, int across) {
    return range.top >= 0 && range.left >= 0 && range.top + range.rows <= across &&
           range.left + range.columns <= across;
}

/// Where the squares of one side lie: in upright bands, one after another, each row by row.
struct Bands {
    int height;
    int width;

    Bands(int n, int side) : height(squaresAcross(n, side)), width(side < coarseSide ? stripeWidth / side : height) {}

    std::size_t offset(int row, int column) const {
        return (static_cast<std::size_t>(column / width) * height + row) * width + column % width;
    }
    std::size_t bytes() const { return offset(0, squaresAcross(height, width) * width); }
};

/// The ones in each square of a part of the matrix that lies within one band.
template <class Count>
struct Counts {
    int side = 0;
    SquareRange range;
    std::vector<Count> ones;

    Count* row(int index) { return &ones[static_cast<std::size_t>(index) * range.columns]; }

    // Safe in place, since each sum lands at or before the places that it reads.
    void merge() {
        const int columns = range.columns;
        Count* next = ones.data();
        for (int top = 0; top < range.rows; top += 2) {
            Count* upper = row(top);
            if (top + 1 < range.rows) {
                for (int left = 0; left < columns; ++left)
                    upper[left] += upper[columns + left];
            }
            for (int left = 0; left + 1 < columns; left += 2)
                *next++ = upper[left] + upper[left + 1];
            if (columns % 2 != 0)
                *next++ = upper[columns - 1];
        }
        side *= 2;
        range = {range.top / 2, range.left / 2, (range.rows + 1) / 2, (columns + 1) / 2};
    }

    void shadeInto(std::uint8_t* level, int n) {
        if (level == nullptr)
            return;
        const Bands bands(n, side);
        const int width = std::min(range.columns, bands.height - range.left);
        assert(width > 0);
        const int wholeSquares = n / side;
        const int areaBits = 2 * std::countr_zero(static_cast<unsigned>(side));
        const Count area = Count{1} << areaBits;
        const auto extent = [&](int square) { return static_cast<std::uint64_t>(std::min(side, n - square * side)); };
        const int wholeColumns = std::clamp(wholeSquares - range.left, 0, width);
        std::uint8_t* shades = level + bands.offset(range.top, range.left);
        for (int top = 0; top < range.rows; ++top) {
            const Count* counts = row(top);
            const int whole = range.top + top < wholeSquares ? wholeColumns : 0;
            for (int left = 0; left < whole; ++left) { // shadeOf with no division and no branch.
                const Count count = counts[left];
                const Count least = count > 0 ? 1 : 0;
                const Count most = count < area ? 254 : 255;
                shades[left] =
                    static_cast<std::uint8_t>(std::clamp<Count>((255 * count + area / 2) >> areaBits, least, most));
            }
            for (int left = whole; left < width; ++left)
                shades[left] = shadeOf(counts[left], extent(range.top + top) * extent(range.left + left));
            shades += bands.width;
        }
    }
};

std::vector<std::uint8_t> densityLevelsOf(const Counts<std::uint64_t>& counts, int n) {
    // Most squares are whole and of the least side, so their few possible counts are looked up.
    static const std::vector<std::uint8_t> ofCount = [] {
        std::vector<std::uint8_t> table(coarseSide * coarseSide + 1);
        for (std::size_t ones = 0; ones < table.size(); ++ones)
            table[ones] = levelOfDensity(static_cast<double>(ones) / (coarseSide * coarseSide));
        return table;
    }();
    const auto extent = [&](int square) { return std::min(counts.side, n - square * counts.side); };
    std::vector<std::uint8_t> levels;
    for (int row = 0; row < counts.range.rows; ++row) {
        for (int column = 0; column < counts.range.columns; ++column) {
            const std::uint64_t ones = counts.ones[levels.size()];
            const double area = 1.0 * extent(row) * extent(column);
            if (area == coarseSide * coarseSide)
                levels.push_back(ofCount[ones]);
            else
                levels.push_back(levelOfDensity(static_cast<double>(ones) / area));
        }
    }
    return levels;
}

} // namespace

std::uint8_t levelOfDensity(double density) {
    if (density <= 0)
        return 0;
    return static_cast<std::uint8_t>(std::max(1.0, std::round(255 + levelsPerHalving * std::log2(density))));
}

double densityOfLevel(std::uint8_t level) {
    return level == 0 ? 0 : std::exp2((level - 255) / levelsPerHalving);
}

std::uint8_t shadeOf(std::uint64_t ones, std::uint64_t cells) {
    if (ones == 0)
        return 0;
    if (ones == cells)
        return 255;
    return static_cast<std::uint8_t>(std::clamp<std::uint64_t>((255 * ones + cells / 2) / cells, 1, 254));
}

ShadePyramid::ShadePyramid(const Stripes& stripes, int finestSide, const Progress& progress)
    : n_(stripes.size()), finestSide_(finestSide) {
    assert(finestSide >= leastSide && std::has_single_bit(static_cast<unsigned>(finestSide)));
    levels_.push_back(allocateBlock(Bands(n_, finestSide).bytes()));
    while (coarsestSide() < n_)
        levels_.push_back(allocateBlock(Bands(n_, 2 * coarsestSide()).bytes()));

    const int across = squaresAcross(n_, coarseSide);
    Counts<std::uint64_t> coarse{coarseSide, {0, 0, across, across}, {}};
    coarse.ones.resize(static_cast<std::size_t>(across) * across);
    stripes.visit(progress, [&](int index, std::span<const Line> lines, int) {
        // One square tile at a time, so that its counts stay in the nearest cache at any n.
        constexpr int squares = stripeWidth / leastSide;
        std::vector<std::uint8_t> finest(static_cast<std::size_t>(squares) * squares);
        Counts<std::int32_t> tile;
        for (int top = 0; top < n_; top += stripeWidth) {
            const int height = std::min(stripeWidth, n_ - top);
            kernels::countSquares(lines.subspan(top, height), finest.data());
            tile.side = leastSide;
            tile.range = {top / leastSide, index * squares, squaresAcross(height, leastSide), squares};
            tile.ones.assign(finest.begin(), finest.end());
            while (tile.side < coarseSide) {
                tile.shadeInto(levelOf(tile.side), n_);
                tile.merge();
            }
            for (int row = 0; row < tile.range.rows; ++row)
                std::copy_n(tile.row(row), std::min(tile.range.columns, across - tile.range.left),
                            coarse.row(tile.range.top + row) + tile.range.left);
        }
    });
    while (coarse.side <= coarsestSide()) {
        coarse.shadeInto(levelOf(coarse.side), n_);
        densityLevels_.push_back(densityLevelsOf(coarse, n_));
        coarse.merge();
    }
    density_ = static_cast<double>(coarse.ones[0]) / n_ / n_;
}

std::uint8_t* ShadePyramid::levelOf(int side) const {
    if (side < finestSide_ || side > coarsestSide())
        return nullptr;
    return static_cast<std::uint8_t*>(levels_[std::countr_zero(static_cast<unsigned>(side / finestSide_))].get());
}

void ShadePyramid::readLevels(int side, const SquareRange& range, std::uint8_t* levels) const {
    assert(side >= leastLevelSide && liesWithin(range, squaresAcross(n_, side)));
    const auto& stored = densityLevels_.at(std::countr_zero(static_cast<unsigned>(side / leastLevelSide)));
    const std::size_t across = squaresAcross(n_, side);
    for (std::size_t row = 0; row < static_cast<std::size_t>(range.rows); ++row)
        std::memcpy(&levels[row * range.columns], &stored[(range.top + row) * across + range.left], range.columns);
}

void ShadePyramid::read(int side, const SquareRange& range, std::uint8_t* shades) const {
    assert(levelOf(side) != nullptr && liesWithin(range, squaresAcross(n_, side)));
    const Bands bands(n_, side);
    for (int done = 0; done < range.columns;) {
        const int column = range.left + done;
        const int run = std::min(range.columns - done, bands.width - column % bands.width);
        const std::uint8_t* source = levelOf(side) + bands.offset(range.top, column);
        for (std::size_t row = 0; row < static_cast<std::size_t>(range.rows); ++row)
            std::memcpy(&shades[row * range.columns + done], &source[row * bands.width], run);
        done += run;
    }
}

} // namespace qbqo
