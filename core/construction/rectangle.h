#pragma once

#include "permutations.h"
#include "shape.h"

#include <cassert>

namespace qbqo {

/// A first row as its cyclic rectangle, L[i][j] = R[(j + i·rot) mod n]. The row must outlive it.
class Rectangle {
public:
    Rectangle(const Shape& shape, const FirstRow& firstRow) : shape_(shape), firstRow_(&firstRow) {}

    const Shape& shape() const { return shape_; }
    const FirstRow& firstRow() const { return *firstRow_; }

    /// k, or 1 in a column that passes through.
    int height(int column) const { return column < shape_.span ? shape_.k : 1; }

    int at(int row, int column) const {
        assert(column >= 0 && column < shape_.n);
        if (column >= shape_.span)
            return (*firstRow_)[column];
        return (*firstRow_)[(column + std::int64_t{row} * shape_.rot) % shape_.span];
    }

    /// The set C_j, from the top down. A repeated entry counts once.
    std::vector<int> members(int column) const;

private:
    Shape shape_;
    const FirstRow* firstRow_;
};

} // namespace qbqo
