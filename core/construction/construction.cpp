#include "construction.h"

#include "core/support/errors.h"
#include "product.h"
#include "uniform.h"

#include <cassert>

namespace qbqo {
namespace {

std::shared_ptr<const Picture> pictureOf(const Product& product, int n, const Progress& progress) {
    if (n > maxExactSize)
        return std::make_shared<const Picture>(Picture::overview(product.stripes(), progress));
    return std::make_shared<const Picture>(std::make_shared<const BitMatrix>(product.matrix(progress)));
}

BitMatrix matrixBeforeFlips(const Blueprint& blueprint, const Progress& progress) {
    if (blueprint.comesFrom<ImportedBits>())
        return *blueprint.imported;
    if (blueprint.comesFrom<UniformDraw>())
        return uniformMatrix(blueprint.n, blueprint.seed, progress);
    return Product(blueprint.shape(), blueprint.firstRows()).matrix(progress);
}

/// Where --flip, and a cell flipped in the window, take effect.
void applyFlips(BitMatrix& matrix, const std::vector<Cell>& flips) {
    for (const Cell& cell : flips) {
        if (std::min(cell.row, cell.column) < 0 || std::max(cell.row, cell.column) >= matrix.size())
            throw InputError("A flipped cell lies outside the matrix.", "flip");
        matrix.flip(cell.row, cell.column);
    }
}

} // namespace

BitMatrix buildMatrix(const Blueprint& blueprint, const Progress& progress) {
    if (blueprint.rounds != 0 ||
        blueprint.comesFrom<UniformDraw>()) // An import or the identity has no rounds to check.
        blueprint.check();
    BitMatrix matrix = matrixBeforeFlips(blueprint, progress);
    applyFlips(matrix, blueprint.flips);
    return matrix;
}

Construction::Construction(const Blueprint& source, const Progress& progress) : blueprint(source) {
    const auto matrix = std::make_shared<const BitMatrix>(buildMatrix(source, progress.part(0, 0.25)));
    shape = source.shape();
    firstRows = source.firstRows();
    picture = std::make_shared<const Picture>(matrix, progress.part(0.25, 0.45));
    weights = countWeights(*matrix, progress.part(0.45, 0.5));
    orthogonality = checkOrthogonality(*matrix, source.p, progress.part(0.5, 1));
    if (!orthogonality.holds() && source.p == 2 && source.n <= maxExactSize)
        inversion = invertModTwo(*matrix);
}

std::optional<int> Construction::rank() const {
    if (inversion)
        return inversion->rank;
    if (orthogonality.holds())
        return blueprint.n;
    return std::nullopt;
}

std::optional<bool> Construction::isInvolution() const {
    if (inversion)
        return inversion->inverse && *inversion->inverse == bits();
    if (orthogonality.holds())
        return isSymmetric(bits());
    return std::nullopt;
}

History buildHistory(const Construction& construction, const Progress& progress) {
    const int n = construction.shape.n;
    const int rounds = construction.blueprint.rounds;
    const std::span<const FirstRow> rows = construction.firstRows;
    assert(std::ssize(rows) == rounds);
    History history(rounds + 1);
    for (int round = 0; round <= rounds; ++round) {
        const Progress step = progress.step(round, rounds + 1);
        RoundState& state = history[round];
        if (round > 0)
            state.incidence = pictureOf(Product(construction.shape, rows.subspan(round - 1, 1)), n, step.part(0, 0.3));
        if (round == rounds && (!construction.blueprint.isAltered() || rounds == 0)) {
            state.product = construction.picture;
        } else {
            const Product product(construction.shape, rows.first(round));
            state.product = pictureOf(product, n, step.part(0.3, 0.7));
            if (round < rounds)
                state.weights = countWeights(product.stripes(), step.part(0.7, 1));
        }
    }
    history.back().weights = construction.weights; // Flipped cells count, as they do everywhere else.
    return history;
}

} // namespace qbqo
