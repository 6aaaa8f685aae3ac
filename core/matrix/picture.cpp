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

/// The ones in each square of a band of columns that runs the whole height of the matrix.
struct Counts {
    int side = 0;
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
        firstColumn /= 2;
        rows = (rows + 1) / 2;
        columns = mergedColumns;
    }

    void shadeInto(std::vector<std::uint8_t>& level, int n) const {
        const int across = squaresAcross(n, side);
        const auto extent = [&](int square) { return static_cast<std::uint64_t>(std::min(side, n - square * side)); };
        std::vector<std::uint8_t> common(side <= 32 ? side * side + 1
                                                    : 0); // Spares the fine levels a division a square.
        for (std::size_t count = 0; count < common.size(); ++count)
            common[count] = shadeOf(count, common.size() - 1);
        for (int top = 0; top < rows; ++top) {
            std::uint8_t* shades = &level[static_cast<std::size_t>(top) * across + firstColumn];
            const std::uint64_t* counts = row(top);
            for (int left = 0; left < std::min(columns, across - firstColumn); ++left) {
                const std::uint64_t cells = extent(top) * extent(firstColumn + left);
                shades[left] = cells + 1 == common.size() ? common[counts[left]] : shadeOf(counts[left], cells);
            }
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
        levels_.emplace_back(static_cast<std::size_t>(squaresAcross(n_, side)) * squaresAcross(n_, side));
    const auto shade = [&](const Counts& counts) {
        if (counts.side < finestSide)
            return;
        if (const std::size_t level = std::countr_zero(static_cast<unsigned>(counts.side / finestSide));
            level < levels_.size())
            counts.shadeInto(levels_[level], n_);
    };

    const int across = stripesFor(n_);
    Counts coarse{stripeWidth, 0, across, across,
                  std::vector<std::uint64_t>(static_cast<std::size_t>(across) * across)};
    std::vector<Counts> perWorker(stripes.workers());
    stripes.visit(progress, [&](int index, std::span<const Line> lines, int worker) {
        constexpr int columns = stripeWidth / countedSide;
        const int rows = squaresAcross(n_, countedSide);
        std::vector<std::uint8_t> squares(static_cast<std::size_t>(rows) * columns);
        kernels::countSquares(lines, squares.data());
        Counts& counts = perWorker[worker];
        counts = {countedSide, index * columns, rows, columns, std::move(counts.ones)};
        counts.ones.assign(squares.begin(), squares.end());
        for (; counts.side < stripeWidth; counts.merge())
            shade(counts);
        for (int row = 0; row < across; ++row)
            coarse.row(row)[index] = counts.ones[row];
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
        const auto& level = levels_[std::countr_zero(static_cast<unsigned>(side / finestSide_))];
        const std::size_t across = squaresAcross(n_, side);
        for (int row = range.top; row < range.top + range.rows; ++row, shades += range.columns)
            std::memcpy(shades, &level[row * across + range.left], range.columns);
    }
}

} // namespace qbqo
