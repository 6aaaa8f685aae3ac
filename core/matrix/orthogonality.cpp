#include "orthogonality.h"

#include "../support/parallel.h"
#include "../support/text.h"
#include "freivalds.h"
#include "kernels.h"
#include "m4ri_matrix.h"
#include "stripes.h"

#include <bit>
#include <cassert>

namespace qbqo {
namespace {

bool isWrong(int shared, Prime p, bool onDiagonal) {
    const Prime right = onDiagonal ? 1 : 0;
    return static_cast<Prime>(shared) % p != right;
}

BitMatrix wrongEntriesModTwo(const BitMatrix& matrix) {
    const std::unique_lock lock = M4riMatrix::reserve(matrix);
    const M4riMatrix dense(matrix);
    BitMatrix wrong = dense.times(dense.transposed()).bits();
    for (int i = 0; i < matrix.size(); ++i)
        wrong.flip(i, i);
    return wrong;
}

BitMatrix wrongEntriesByCounting(const BitMatrix& matrix, Prime p, const Progress& progress) {
    const int n = matrix.size();
    BitMatrix wrong(n);
    parallelFor(n, Stripes::workersFor(n), progress, [&](int row, int) {
        const std::vector<int> shared = sharedOnes(matrix, row);
        for (int column = 0; column < n; ++column) {
            if (isWrong(shared[column], p, row == column))
                wrong.flip(row, column);
        }
    });
    return wrong;
}

void findWitness(const BitMatrix& matrix, Prime p, int row, Orthogonality& result) {
    const std::vector<int> shared = sharedOnes(matrix, row);
    for (int column = 0; column < matrix.size(); ++column) {
        if (isWrong(shared[column], p, row == column)) {
            result.witness = Cell{row, column};
            result.sharedOnes = shared[column];
            return;
        }
    }
}

} // namespace

std::vector<int> sharedOnes(const BitMatrix& matrix, int row) {
    assert(row >= 0 && row < matrix.size());
    std::vector<int> shared(matrix.size());
    for (int index = 0; index < matrix.stripeCount(); ++index)
        kernels::countShared(matrix.stripe(index), matrix.stripe(index)[row], shared.data());
    return shared;
}

Orthogonality checkExactly(const BitMatrix& matrix, Prime p, const Progress& progress) {
    progress.report(0);
    BitMatrix wrong = p == 2 ? wrongEntriesModTwo(matrix) : wrongEntriesByCounting(matrix, p, progress);
    Orthogonality result;
    for (int row = 0; row < matrix.size(); ++row) {
        for (int index = 0; index < wordsFor(matrix.size()); ++index)
            result.wrongCount += std::popcount(wrong.word(row, index));
        if (result.wrongCount > 0 && !result.witness)
            findWitness(matrix, p, row, result);
    }
    if (result.witness)
        result.wrongEntries = std::make_shared<const BitMatrix>(std::move(wrong));
    return result;
}

Orthogonality checkRandomly(const BitMatrix& matrix, Prime p, const Progress& progress) {
    Orthogonality result;
    result.exact = false;
    if (const std::optional<int> row = findWrongRow(matrix, p, progress))
        findWitness(matrix, p, *row, result);
    return result;
}

Orthogonality checkOrthogonality(const BitMatrix& matrix, Prime p, const Progress& progress) {
    if (matrix.size() <= maxExactSize)
        return checkExactly(matrix, p, progress);
    return checkRandomly(matrix, p, progress);
}

std::string describeFailure(const Orthogonality& result, Prime p) {
    if (!result.witness)
        return {};
    const auto [row, column] = *result.witness;
    const std::string ones = concat(result.sharedOnes, result.sharedOnes == 1 ? " one" : " ones");
    if (row == column) {
        const std::string needed = p == 2 ? "an odd number" : concat("one more than a multiple of ", p);
        return concat("Row ", row, " holds ", ones, ", but each row needs ", needed, " (rows count from 0).");
    }
    const std::string needed = p == 2 ? "an even number" : concat("a multiple of ", p);
    return concat("Rows ", row, " and ", column, " share ", ones, ", but two rows must share ", needed,
                  " (rows count from 0).");
}

} // namespace qbqo
