#include "matrix_measures.h"

#include "../construction/cost.h"

#include <algorithm>

namespace qbqo {
namespace {

// Round 0, the identity, is no recipe, but it can be measured.
void checkMeasurable(const Blueprint& blueprint) {
    if (blueprint.rounds != 0 || !blueprint.isMadeOfRounds()) {
        blueprint.check();
        return;
    }
    Blueprint withOneRound = blueprint;
    withOneRound.rounds = 1;
    withOneRound.check();
}

} // namespace

void SharedLaws::expect(const Blueprint& blueprint) {
    checkMeasurable(blueprint);
    OfShape& known = of(blueprint.shape());
    const std::scoped_lock lock(known.mutex);
    known.rounds = std::max(known.rounds, blueprint.rounds);
}

SharedLaws::OfShape& SharedLaws::of(const Shape& shape) {
    const std::scoped_lock lock(mutex_);
    return shapes_[{shape.n, shape.k, shape.rot, shape.span}];
}

MatrixMeasures::MatrixMeasures(Blueprint blueprint, SharedLaws& laws, int threads, Progress progress)
    : blueprint_(std::move(blueprint)), laws_(laws), threads_(threads), progress_(std::move(progress)) {
    checkMeasurable(blueprint_);
}

const Construction& MatrixMeasures::built() {
    if (!built_)
        built_.emplace(blueprint_, progress_);
    return *built_;
}

const Weights& MatrixMeasures::weights() {
    if (built_)
        return built_->weights;
    if (!weights_)
        weights_ = countWeights(buildMatrix(blueprint_, progress_), progress_);
    return *weights_;
}

bool MatrixMeasures::isOrthogonal() {
    return blueprint_.isOrthogonalByRule() || built().orthogonality.holds();
}

Summary MatrixMeasures::rowWeights() {
    return summarize(tallyOf(weights().rows));
}

double MatrixMeasures::density() {
    return rowWeights().mean / blueprint_.n;
}

std::optional<std::int64_t> MatrixMeasures::directXors() {
    if (blueprint_.p != 2)
        return std::nullopt;
    return qbqo::directXors(weights());
}

std::optional<LawMeasures> MatrixMeasures::byLaws() {
    if (!followsLaws(blueprint_))
        return std::nullopt;
    const int rounds = blueprint_.rounds;
    SharedLaws::OfShape& known = laws_.of(blueprint_.shape());
    const std::scoped_lock lock(known.mutex);
    if (rounds >= std::ssize(known.weights.rounds)) {
        known.weights = computeWeightLaws(blueprint_.shape(), std::max(known.rounds, rounds), progress_);
        for (RoundLaw& round : known.weights.rounds) // No measure reads them, and a table can have many shapes.
            round.law = {};
    }
    return LawMeasures{known.weights.rounds[rounds].distance, known.weights.roundsNeeded, known.weights.exact};
}

std::optional<int> MatrixMeasures::likelyBranchNumber() {
    if (blueprint_.n > maxLikelySize)
        return std::nullopt;
    if (blueprint_.comesFrom<UniformDraw>() && blueprint_.isOrthogonalByRule())
        return likelyUniformBranchNumber(blueprint_.n);
    if (!followsLaws(blueprint_))
        return std::nullopt;
    const int rounds = blueprint_.rounds;
    SharedLaws::OfShape& known = laws_.of(blueprint_.shape());
    const std::scoped_lock lock(known.mutex);
    if (rounds >= std::ssize(known.likely.byRound))
        known.likely = likelyBranchNumbers(blueprint_.shape(), std::max(known.rounds, rounds), progress_);
    return known.likely.byRound[rounds];
}

const std::optional<BranchNumber>& MatrixMeasures::branchNumber() {
    if (!branch_ && blueprint_.p == 2 && whyNoBranchNumber(built()).empty())
        branch_ = findBranchNumber(built(), {.work = quickSearchWork, .threads = threads_}, progress_);
    return branch_;
}

} // namespace qbqo
