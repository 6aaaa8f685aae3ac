#include "product.h"

#include "../matrix/kernels.h"
#include "../support/parallel.h"
#include "rectangle.h"

#include <cassert>
#include <cstring>

namespace qbqo {

bool hasBlockRounds(const Shape& shape, std::span<const FirstRow> firstRows) {
    return shape.leavesOneOut() && arePermutations(firstRows);
}

Product::Product(const Shape& shape, std::span<const FirstRow> firstRows)
    : shape_(shape), rounds_(static_cast<int>(firstRows.size())), startSlots_(shape.n) {
    assert(shape.n <= maxSize); // A slot has 16 bits.
    assert(std::ranges::all_of(firstRows, [&](const FirstRow& row) { return std::ssize(row) == shape.n; }));
    std::iota(startSlots_.begin(), startSlots_.end(), std::uint16_t{0});
    if (hasBlockRounds(shape, firstRows))
        planBlocks(firstRows);
    else
        plainRows_.assign(firstRows.begin(), firstRows.end());
}

void Product::planBlocks(std::span<const FirstRow> firstRows) {
    const int span = shape_.span;
    const int rot = shape_.rot;
    const int blocks = shape_.blockCount();
    const int length = shape_.blockLength();
    blockSlots_.resize(static_cast<std::size_t>(span) * rounds_);
    std::vector<std::uint16_t> moved(shape_.n);
    std::uint16_t* next = blockSlots_.data();
    for (const FirstRow& row : firstRows) {
        // Column j + rot is the block's sum less the member at position j, so it takes over that member's slot.
        for (int first = 0; first < span; first += blocks) {
            const int* entries = &row[first];
            std::uint16_t* rotated = &moved[(first + rot) % span];
            std::uint16_t* members = next + first / blocks;
            for (int block = 0; block < blocks; ++block) {
                const std::uint16_t slot = startSlots_[entries[block]];
                rotated[block] = slot;
                members[block * length] = slot;
            }
        }
        for (int position = span; position < shape_.n; ++position)
            moved[position] = startSlots_[row[position]];
        startSlots_.swap(moved);
        next += span;
    }
}

void Product::applyPlainRounds(std::span<Line> lines) const {
    std::vector<Line> before(lines.size());
    for (int round = rounds_ - 1; round >= 0; --round) {
        const Rectangle rectangle(shape_, plainRows_[round]);
        std::ranges::copy(lines, before.begin());
        std::ranges::fill(lines, Line{});
        std::vector<int> lastColumnOf(shape_.n, -1);
        for (int column = 0; column < shape_.n; ++column) {
            for (int i = 0; i < rectangle.height(column); ++i) {
                const int member = rectangle.at(i, column);
                if (lastColumnOf[member] == column) // A repeated entry counts once.
                    continue;
                lastColumnOf[member] = column;
                lines[member] ^= before[column];
            }
        }
    }
}

void Product::makeColumns(std::span<const int> columns, std::span<Line> lines) const {
    assert(std::ssize(columns) <= stripeWidth && std::ssize(lines) == shape_.n);
    assert(std::ranges::all_of(columns, [this](int column) { return column >= 0 && column < shape_.n; }));
    std::memset(lines.data(), 0, lines.size_bytes());
    for (std::size_t i = 0; i < columns.size(); ++i)
        lines[startSlots_[columns[i]]].flip(static_cast<int>(i));
    if (!plainRows_.empty()) {
        applyPlainRounds(lines);
        return;
    }
    const std::size_t span = shape_.span;
    int round = rounds_ - 1;
    if (round >= 0 && shape_.k * std::ssize(columns) <= shape_.n) {
        // So few ones meet the first block sums that it is quicker to add each to its own block.
        const std::size_t length = shape_.blockLength();
        const int blocks = shape_.blockCount();
        for (int i = 0; i < std::ssize(columns); ++i) {
            if (columns[i] >= shape_.span) // It passes through.
                continue;
            const std::size_t firstSlot = round * span + columns[i] % blocks * length;
            for (std::size_t member = 0; member < length; ++member)
                lines[blockSlots_[firstSlot + member]].flip(i);
        }
        --round;
    }
    for (; round >= 0; --round)
        kernels::mixBlocks(lines.data(), std::span(blockSlots_).subspan(round * span, span), shape_.blockLength());
}

void Product::makeStripe(int index, std::span<Line> lines) const {
    assert(index >= 0 && index < stripesFor(shape_.n));
    std::vector<int> columns(std::min(stripeWidth, shape_.n - index * stripeWidth));
    std::iota(columns.begin(), columns.end(), index * stripeWidth);
    makeColumns(columns, lines);
}

Stripes Product::stripes() const {
    return {shape_.n, [this](int index, std::span<Line> lines) { makeStripe(index, lines); }};
}

void Product::writeTo(BitMatrix& matrix, const Progress& progress) const {
    if (matrix.size() != shape_.n)
        throw std::invalid_argument("The matrix to write to has another size.");
    parallelFor(matrix.stripeCount(), Stripes::workersFor(shape_.n), progress,
                [&](int index, int) { makeStripe(index, matrix.stripe(index)); });
}

BitMatrix Product::matrix(const Progress& progress) const {
    BitMatrix result = BitMatrix::uninitialized(shape_.n);
    writeTo(result, progress);
    return result;
}

} // namespace qbqo
