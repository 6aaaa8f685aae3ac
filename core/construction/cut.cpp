#include "cut.h"

#include "../support/errors.h"
#include "../support/text.h"
#include "product.h"

#include <algorithm>
#include <numeric>

namespace qbqo {

BitMatrix cutFromRounds(const Construction& construction, int skipped, int rounds, Cell corner, int size) {
    const int n = construction.shape.n;
    const std::span<const FirstRow> firstRows = construction.firstRows;
    if (skipped < 0 || rounds < 0 || rounds > std::ssize(firstRows) - skipped)
        throw InputError(concat("The rounds to cut from must be among the matrix's ", firstRows.size(), "."), "rounds");
    if (size < 1 || std::min(corner.row, corner.column) < 0 || std::max(corner.row, corner.column) > n - size)
        throw InputError(concat("The square must lie within rows and columns 0 to ", n - 1, "."));

    const Product product(construction.shape, firstRows.subspan(skipped, rounds));
    BitMatrix cut(size);
    std::vector<Line> lines(n);
    for (int stripe = 0; stripe < cut.stripeCount(); ++stripe) {
        std::vector<int> columns(std::min(stripeWidth, size - stripe * stripeWidth));
        std::iota(columns.begin(), columns.end(), corner.column + stripe * stripeWidth);
        product.makeColumns(columns, lines);
        std::copy_n(&lines[corner.row], size, cut.stripe(stripe).begin());
    }
    return cut;
}

} // namespace qbqo
