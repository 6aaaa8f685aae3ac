#include "picture.h"

#include "kernels.h"

#include <algorithm>
#include <bit>
#include <cassert>

namespace qbqo {
namespace {

constexpr int overviewSquares = 1024;

std::uint8_t shadeAtEdge(const BitMatrix& bits, int side, Cell square) {
    const int top = square.row * side;
    const int left = square.column * side;
    const int height = std::min(side, bits.size() - top);
    const int width = std::min(side, bits.size() - left);
    int ones = 0;
    for (int row = top; row < top + height; ++row) {
        for (int column = left; column < left + width; ++column) {
            if (bits.at(row, column))
                ++ones;
        }
    }
    return shadeOf(ones, static_cast<std::uint64_t>(height) * width);
}

// Squares finer than those stored are counted from the bits as they are needed, in the order that they lie in memory.
void shadesFromBits(const BitMatrix& bits, int side, const SquareRange& range, std::uint8_t* shades) {
    assert(range.top >= 0 && (range.top + range.rows - 1) * side < bits.size());
    assert(range.left >= 0 && (range.left + range.columns - 1) * side < bits.size());
    const int perStripe = stripeWidth / side;
    const int wholeSquares = bits.size() / side;
    std::array<std::uint8_t, stripeWidth> across{};
    const int end = range.left + range.columns;
    for (int left = range.left; left < end;) {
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
    assert(side == squareFor(side));
    if (side < ShadePyramid::leastSide)
        shadesFromBits(*bits_, side, range, shades);
    else
        pyramid_.read(side, range, shades);
}

} // namespace qbqo
