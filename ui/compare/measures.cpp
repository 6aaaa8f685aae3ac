#include "measures.h"

#include "ui/model/snapshot.h"
#include "ui/model/spellings.h"
#include "ui/model/strings.h"

namespace qbqo {
namespace {

using Amount = std::optional<double>;

Amount amountIf(bool applies, double amount) {
    return applies ? Amount(amount) : std::nullopt;
}

Summary rowWeightsOf(Specimen& one) {
    return summarize(tallyOf(one.weights().rows));
}

Amount distanceOf(Specimen& one) {
    if (!followsLaws(one.blueprint))
        return std::nullopt;
    return one.laws.weights(one.blueprint.shape(), one.progress).rounds.at(one.blueprint.rounds).distance;
}

Amount roundsNeededOf(Specimen& one) {
    if (!followsLaws(one.blueprint))
        return std::nullopt;
    return one.laws.weights(one.blueprint.shape(), one.progress).roundsNeeded;
}

Amount likelyBranchNumberOf(Specimen& one) {
    const Blueprint& blueprint = one.blueprint;
    if (blueprint.n <= maxLikelySize && blueprint.comesFrom<UniformDraw>() && blueprint.isOrthogonalByRule())
        return likelyUniformBranchNumber(blueprint.n);
    if (blueprint.n > maxLikelySize || !followsLaws(blueprint))
        return std::nullopt;
    return one.laws.likely(blueprint.shape(), one.progress).byRound.at(blueprint.rounds);
}

std::array<int, 4> keyOf(const Shape& shape) {
    return {shape.n, shape.k, shape.rot, shape.span};
}

} // namespace

void SharedLaws::expect(const Blueprint& blueprint) {
    int& rounds = shapes_[keyOf(blueprint.shape())].rounds;
    rounds = std::max(rounds, blueprint.rounds);
}

const WeightLaws& SharedLaws::weights(const Shape& shape, const Progress& progress) {
    OfShape& known = shapes_.at(keyOf(shape));
    const std::scoped_lock lock(known.mutex);
    if (!known.weights) {
        known.weights = computeWeightLaws(shape, known.rounds, progress);
        for (RoundLaw& round : known.weights->rounds) // No measure reads them, and a table can have many shapes.
            round.law = {};
    }
    return *known.weights;
}

const LikelyBranchNumbers& SharedLaws::likely(const Shape& shape, const Progress& progress) {
    OfShape& known = shapes_.at(keyOf(shape));
    const std::scoped_lock lock(known.mutex);
    if (!known.likely)
        known.likely = likelyBranchNumbers(shape, known.rounds, progress);
    return *known.likely;
}

const Construction& Specimen::built() {
    return built_ ? *built_ : built_.emplace(blueprint, progress);
}

const Weights& Specimen::weights() {
    if (built_)
        return built_->weights;
    return weights_ ? *weights_ : weights_.emplace(countWeights(buildMatrix(blueprint, progress), progress));
}

const BranchNumber* Specimen::branch() {
    if (!branch_ && blueprint.p == 2 && whyNoBranchNumber(built()).empty())
        branch_ = findBranchNumber(built(), {.work = quickSearchWork, .threads = threads_}, progress);
    return branch_ ? &*branch_ : nullptr;
}

const std::vector<Measure>& measureTable() {
    static const std::vector<Measure> table{
        {"n", "$n$", [](Specimen& one) { return Amount(one.blueprint.n); }},
        {"k", "$k$", [](Specimen& one) { return amountIf(one.blueprint.isMadeOfRounds(), one.blueprint.shape().k); }},
        {"rot", "rot",
         [](Specimen& one) { return amountIf(one.blueprint.isMadeOfRounds(), one.blueprint.shape().rot); }},
        {"rounds", tr("rounds"),
         [](Specimen& one) { return amountIf(one.blueprint.isMadeOfRounds(), one.blueprint.rounds); }},
        {"seed", tr("seed"), [](Specimen& one) { return amountIf(one.blueprint.usesSeed(), one.blueprint.seed); }},
        {"density", tr("density"), [](Specimen& one) { return Amount(rowWeightsOf(one).mean / one.blueprint.n); }, 4},
        {"mean", tr("mean row weight"), [](Specimen& one) { return Amount(rowWeightsOf(one).mean); }, 2},
        {"deviation", tr("standard deviation"), [](Specimen& one) { return Amount(rowWeightsOf(one).spread); }, 2},
        {"distance", tr("total variation distance"), distanceOf, 4, true},
        {"rounds-needed", tr("rounds needed"), roundsNeededOf},
        {"likely", tr("likely branch number"), likelyBranchNumberOf},
        {"lower", tr("branch number at least"),
         [](Specimen& one) { return one.branch() != nullptr ? Amount(one.branch()->lower) : std::nullopt; }},
        {"upper", tr("branch number at most"),
         [](Specimen& one) { return one.branch() != nullptr ? Amount(one.branch()->upper) : std::nullopt; }},
        {"xors", tr("XORs by rounds"), [](Specimen& one) { return Amount(xorsByRounds(one.blueprint)); }},
        {"direct-xors", tr("XORs directly"),
         [](Specimen& one) { return amountIf(one.blueprint.p == 2, static_cast<double>(directXors(one.weights()))); }},
    };
    return table;
}

QStringList measureNames() {
    QStringList names;
    for (const Measure& measure : measureTable())
        names << measure.name;
    return names;
}

const Measure& measureNamed(const QString& name) {
    return measureTable()[parseChoice(name, measureNames(), "measure")];
}

} // namespace qbqo
