#include "picture.h"

#include "kernels.h"

#include <algorithm>
#include <bit>

namespace qbqo {
namespace {

constexpr int overviewSquares = 1024;

std::uint8_t shadeAtEdge(const BitMatrix& bits, int side, Cell square) {
    int ones = 0;
    int cells = 0;
    for (int row = square.row * side; row < std::min(bits.size(), (square.row + 1) * side); ++row) {
        for (int column = square.column * side; column < std::min(bits.size(), (square.column + 1) * side);
             ++column, ++cells)
            ones += bits.at(row, column) ? 1 : 0;
    }
    return shadeOf(ones, cells);
}

// Squares finer than those stored are counted from the bits as they are needed, in the order that they lie in memory.
void shadesFromBits(const BitMatrix& bits, int side, const SquareRange& range, std::uint8_t* shades) {
    const int perStripe = stripeWidth / side;
    const int wholeSquares = bits.size() / side;
    std::array<std::uint8_t, stripeWidth> across{};
    for (int left = range.left, end = range.left + range.columns; left < end;) {
        const int run = std::min(end - left, perStripe - left % perStripe);
        const std::span<const Line> stripe = bits.stripe(left / perStripe);
        std::uint8_t* out = shades + (left - range.left);
        for (int row = range.top; row < range.top + range.rows; ++row) {
            const int whole = row < wholeSquares ? std::min(run, wholeSquares - left) : 0;
            if (whole > 0)
                kernels::shadeFineSquares(stripe.subspan(static_cast<std::size_t>(row) * side, side), across.data());
            std::uint8_t* line = out + static_cast<std::size_t>(row - range.top) * range.columns;
            std::copy_n(&across[left % perStripe], whole, line);
            for (int i = whole; i < run; ++i)
                line[i] = shadeAtEdge(bits, side, {row, left + i});
        }
        left += run;
    }
}

} // namespace

Picture::Picture(std::shared_ptr<const BitMatrix> bits, const Progress& progress)
    : Picture(*bits, ShadePyramid::leastSide, progress) {
    bits_ = std::move(bits);
}

Picture Picture::overview(const Stripes& stripes, const Progress& progress) {
    const auto side = std::bit_ceil(static_cast<unsigned>((stripes.size() + overviewSquares - 1) / overviewSquares));
    return {stripes, std::max(ShadePyramid::leastSide, static_cast<int>(side)), progress};
}

Picture::Picture(const Stripes& stripes, int finestSide, const Progress& progress)
    : n_(stripes.size()), pyramid_(stripes, finestSide, progress) {}

int Picture::squareFor(double cellsPerPixel) const {
    int side = bits_ ? 1 : pyramid_.finestSide();
    while (side < cellsPerPixel - 1e-9 && side < pyramid_.coarsestSide())
        side *= 2;
    return side;
}

void Picture::readShades(int side, const SquareRange& range, std::uint8_t* shades) const {
    if (side < ShadePyramid::leastSide)
        shadesFromBits(*bits_, side, range, shades);
    else
        pyramid_.read(side, range, shades);
}

} // namespace qbqo
