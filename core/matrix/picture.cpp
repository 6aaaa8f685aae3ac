#include "picture.h"

#include "kernels.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>

namespace qbqo {
namespace {

constexpr int countedSide = 8;
constexpr int overviewSquares = 1024;

int squaresAcross(int n, int side) {
    return (n + side - 1) / side;
}

std::uint8_t shadeOf(std::uint64_t ones, std::uint64_t cells) {
    if (ones == 0 || ones == cells)
        return ones == 0 ? 0 : 255;
    return static_cast<std::uint8_t>(std::clamp<std::uint64_t>((255 * ones + cells / 2) / cells, 1, 254));
}

/// The ones in each square of a part of the matrix.
struct Counts {
    int side = 0;
    int firstRow = 0;
    int firstColumn = 0;
    int rows = 0;
    int columns = 0;
    std::vector<std::uint64_t> ones;

    std::uint64_t* row(int index) { return &ones[static_cast<std::size_t>(index) * columns]; }
    const std::uint64_t* row(int index) const { return &ones[static_cast<std::size_t>(index) * columns]; }

    // Safe in place, since each sum lands at or before the places that it reads.
    void merge() {
        const int mergedColumns = (columns + 1) / 2;
        std::size_t next = 0;
        for (int top = 0; top < rows; top += 2) {
            const std::uint64_t* upper = row(top);
            const std::uint64_t* lower = top + 1 < rows ? row(top + 1) : nullptr;
            const auto both = [&](int i) { return i >= columns ? 0 : upper[i] + (lower != nullptr ? lower[i] : 0); };
            for (int left = 0; left < columns; left += 2)
                ones[next++] = both(left) + both(left + 1);
        }
        side *= 2;
        firstRow /= 2;
        firstColumn /= 2;
        rows = (rows + 1) / 2;
        columns = mergedColumns;
    }

    void shadeInto(std::uint8_t* level, int n) const {
        const int across = squaresAcross(n, side);
        const int width = std::min(columns, across - firstColumn);
        const int wholeSquares = n / side;
        const int areaBits = 2 * std::countr_zero(static_cast<unsigned>(side));
        const std::uint64_t area = std::uint64_t{1} << areaBits;
        const auto extent = [&](int square) { return static_cast<std::uint64_t>(std::min(side, n - square * side)); };
        for (int top = 0; top < rows; ++top) {
            std::uint8_t* shades = level + static_cast<std::size_t>(firstRow + top) * across + firstColumn;
            const std::uint64_t* counts = row(top);
            const int whole = firstRow + top < wholeSquares ? std::clamp(wholeSquares - firstColumn, 0, width) : 0;
            for (int left = 0; left < whole; ++left) { // shadeOf with no division and no branch.
                const std::uint64_t count = counts[left];
                shades[left] = static_cast<std::uint8_t>(std::clamp<std::uint64_t>(
                    (255 * count + area / 2) >> areaBits, count > 0 ? 1 : 0, count < area ? 254 : 255));
            }
            for (int left = whole; left < width; ++left)
                shades[left] = shadeOf(counts[left], extent(firstRow + top) * extent(firstColumn + left));
        }
    }
};

// The ones in each run of Side cells of a word, each count within its own run of bits.
template <int Side>
Word runCounts(Word cells) {
    if constexpr (Side >= 2)
        cells -= (cells >> 1) & 0x5555555555555555;
    if constexpr (Side == 4)
        cells = (cells & 0x3333333333333333) + ((cells >> 2) & 0x3333333333333333);
    return cells;
}

template <int Planes>
void interleave(const std::uint8_t* __restrict planes, std::size_t length, std::uint8_t* __restrict woven) {
    for (std::size_t i = 0; i < length; ++i) {
        for (int plane = 0; plane < Planes; ++plane)
            woven[i * Planes + plane] = planes[plane * length + i];
    }
}

// Squares finer than those stored are counted from the bits as they are needed.
template <int Side>
void shadesFromBits(const BitMatrix& bits, const SquareRange& range, std::uint8_t* shades) {
    constexpr int perWord = wordBits / Side;
    const int n = bits.size();
    const int firstWord = range.left / perWord;
    const int endWord = (range.left + range.columns - 1) / perWord + 1;
    // A byte of cells spans several squares. Each of them is summed in a plane of its own, eight bytes at a time.
    constexpr int perByte = 8 / Side;
    constexpr Word lowRuns = 0x0101010101010101 * ((1 << Side) - 1);
    const std::size_t words = endWord - firstWord;
    std::vector<Word> planes(words * perByte);
    std::vector<std::uint8_t> counts(words * perWord);
    for (int row = range.top; row < range.top + range.rows; ++row, shades += range.columns) {
        const int height = std::min(Side, n - row * Side);
        for (int index = firstWord; index < endWord; ++index) {
            std::array<Word, perByte> sums{};
            for (int i = 0; i < Side; ++i) {
                const Word runs = i < height ? runCounts<Side>(bits.word(row * Side + i, index)) : 0;
                for (int plane = 0; plane < perByte; ++plane)
                    sums[plane] += (runs >> (plane * Side)) & lowRuns;
            }
            for (int plane = 0; plane < perByte; ++plane)
                planes[plane * words + index - firstWord] = sums[plane];
        }
        interleave<perByte>(reinterpret_cast<const std::uint8_t*>(planes.data()), words * sizeof(Word), counts.data());
        const std::uint8_t* visible = &counts[range.left % perWord];
        const int columns = range.columns;
        for (int i = 0; i < columns; ++i)
            shades[i] = static_cast<std::uint8_t>((255 * visible[i] + Side * Side / 2) / (Side * Side));
        for (int i = height < Side ? 0 : columns - 1; i < columns; ++i) // Squares cut by the edge hold fewer cells.
            shades[i] =
                shadeOf(visible[i], static_cast<std::uint64_t>(height) * std::min(Side, n - (range.left + i) * Side));
    }
}

} // namespace

Picture::Picture(std::shared_ptr<const BitMatrix> bits, const Progress& progress)
    : Picture(*bits, countedSide, progress) {
    bits_ = std::move(bits);
}

Picture Picture::overview(const Stripes& stripes, const Progress& progress) {
    const auto side = std::bit_ceil(static_cast<unsigned>(squaresAcross(stripes.size(), overviewSquares)));
    return {stripes, std::max(countedSide, static_cast<int>(side)), progress};
}

Picture::Picture(const Stripes& stripes, int finestSide, const Progress& progress)
    : n_(stripes.size()), finestSide_(finestSide) {
    for (int side = finestSide; levels_.empty() || side / 2 < n_; side *= 2)
        levels_.push_back(allocateBlock(static_cast<std::size_t>(squaresAcross(n_, side)) * squaresAcross(n_, side)));
    const auto shade = [&](const Counts& counts) {
        if (counts.side < finestSide)
            return;
        if (const std::size_t level = std::countr_zero(static_cast<unsigned>(counts.side / finestSide));
            level < levels_.size())
            counts.shadeInto(static_cast<std::uint8_t*>(levels_[level].get()), n_);
    };

    const int across = stripesFor(n_);
    Counts coarse{stripeWidth, 0,      0,
                  across,      across, std::vector<std::uint64_t>(static_cast<std::size_t>(across) * across)};
    stripes.visit(progress, [&](int index, std::span<const Line> lines, int) {
        // One square tile at a time, so that its counts stay in the nearest cache at any n.
        constexpr int squares = stripeWidth / countedSide;
        std::vector<std::uint8_t> finest(static_cast<std::size_t>(squares) * squares);
        Counts counts;
        for (int tile = 0; tile < across; ++tile) {
            const int height = std::min(stripeWidth, n_ - tile * stripeWidth);
            kernels::countSquares(lines.subspan(static_cast<std::size_t>(tile) * stripeWidth, height), finest.data());
            counts = {countedSide, tile * squares,        index * squares, squaresAcross(height, countedSide),
                      squares,     std::move(counts.ones)};
            counts.ones.assign(finest.begin(), finest.end());
            for (; counts.side < stripeWidth; counts.merge())
                shade(counts);
            coarse.row(tile)[index] = counts.ones[0];
        }
    });
    for (shade(coarse); coarse.rows > 1; shade(coarse))
        coarse.merge();
    density_ = static_cast<double>(coarse.ones[0]) / n_ / n_;
}

int Picture::squareFor(double cellsPerPixel) const {
    const int coarsest = finestSide_ << (levels_.size() - 1);
    int side = bits_ ? 1 : finestSide_;
    while (side < cellsPerPixel - 1e-9 && side < coarsest)
        side *= 2;
    return side;
}

void Picture::readShades(int side, const SquareRange& range, std::uint8_t* shades) const {
    if (side == 1) {
        shadesFromBits<1>(*bits_, range, shades);
    } else if (side == 2) {
        shadesFromBits<2>(*bits_, range, shades);
    } else if (side == 4) {
        shadesFromBits<4>(*bits_, range, shades);
    } else {
        const auto* level = static_cast<const std::uint8_t*>(
            levels_[std::countr_zero(static_cast<unsigned>(side / finestSide_))].get());

        const std::size_t across = squaresAcross(n_, side);
        for (int row = range.top; row < range.top + range.rows; ++row, shades += range.columns)
            std::memcpy(shades, &level[row * across + range.left], range.columns);
    }
}

} // namespace qbqo
