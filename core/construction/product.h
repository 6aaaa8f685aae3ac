#pragma once

#include "../matrix/stripes.h"
#include "permutations.h"
#include "shape.h"

namespace qbqo {

/// M₁·M₂·…·M_r over GF(2), planned so that any of its columns can be made without a matrix product.
///
/// A round that leaves one out is a shuffle followed by "add each block's sum to its members". The plan moves
/// all the shuffles to the far right, which leaves only in-place block sums, applied from the last round back.
class Product {
public:
    Product(const Shape& shape, std::span<const FirstRow> firstRows);

    /// Bit i of each line becomes that row's cell in columns[i]. At most 512 columns, and n lines.
    void makeColumns(std::span<const int> columns, std::span<Line> lines) const;
    void makeStripe(int index, std::span<Line> lines) const;

    /// They must not outlive this product.
    Stripes stripes() const;

    void writeTo(BitMatrix& matrix, const Progress& progress = {}) const;
    BitMatrix matrix(const Progress& progress = {}) const;

private:
    void planBlocks(std::span<const FirstRow> firstRows);
    void applyPlainRounds(std::span<Line> lines) const;

    Shape shape_;
    int rounds_;
    std::vector<std::uint16_t> blockSlots_; ///< Round after round, and block after block.
    std::vector<std::uint16_t> startSlots_; ///< The row of each column's single one before any block sum.
    std::vector<FirstRow> plainRows_;       ///< In place of the blocks, when the rounds have none.
};

/// Whether these rounds take two XORs a column; others take k.
bool hasBlockRounds(const Shape& shape, std::span<const FirstRow> firstRows);

} // namespace qbqo
