#include "inversion.h"

#include "../support/errors.h"
#include "../support/text.h"
#include "m4ri_matrix.h"
#include "orthogonality.h"

namespace qbqo {

// Elimination turns [P | I] into [E | T] with T·P = E. So T is the inverse, or else its last row is sent to zero.
Inversion invertModTwo(const BitMatrix& matrix) {
    const int n = matrix.size();
    if (n > maxExactSize)
        throw InputError(concat("A matrix that is not orthogonal is inverted up to n = ", maxExactSize, "."), "n");
    const std::unique_lock lock = M4riMatrix::reserve(matrix);
    const auto [echelon, steps] = M4riMatrix(matrix).eliminated();
    const auto isZero = [&, &rows = echelon](int row) {
        Word any = 0;
        for (int index = 0; index < wordsFor(n); ++index)
            any |= rows.word(row, index);
        return any == 0;
    };
    Inversion result{n};
    while (result.rank > 0 && isZero(result.rank - 1))
        --result.rank;
    if (result.rank == n) {
        result.inverse = std::make_shared<const BitMatrix>(steps);
        return result;
    }
    for (int row = 0; row < n; ++row) {
        if (steps.at(n - 1, row))
            result.nullRows.push_back(row);
    }
    return result;
}

bool isSymmetric(const BitMatrix& matrix) {
    std::vector<Word> rows;
    std::vector<Word> columns;
    const int width = wordsFor(matrix.size());
    for (int band = 0; band < width; ++band) {
        matrix.readBand(band, false, rows);
        matrix.readBand(band, true, columns);
        const int words = std::min(wordBits, matrix.size() - band * wordBits) * width;
        if (!std::equal(rows.begin(), rows.begin() + words, columns.begin()))
            return false;
    }
    return true;
}

} // namespace qbqo
