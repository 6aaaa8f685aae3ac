#include "measures.h"

#include "ui/model/snapshot.h"
#include "ui/model/spellings.h"
#include "ui/model/strings.h"

namespace qbqo {
namespace {

using Finding = std::optional<Amount>;

Finding exactIf(bool applies, double value) {
    return applies ? Finding(Amount{value}) : std::nullopt;
}

Amount fromLaws(const WeightLaws& laws, double value) {
    return {value, laws.exact ? Certainty::Exact : Certainty::Estimated};
}

Finding distanceOf(Specimen& one) {
    if (!followsLaws(one.blueprint))
        return std::nullopt;
    const WeightLaws& laws = one.laws.weights(one.blueprint.shape(), one.progress);
    return fromLaws(laws, laws.rounds.at(one.blueprint.rounds).distance);
}

Finding roundsNeededOf(Specimen& one) {
    if (!followsLaws(one.blueprint))
        return std::nullopt;
    const WeightLaws& laws = one.laws.weights(one.blueprint.shape(), one.progress);
    return laws.roundsNeeded ? Finding(fromLaws(laws, *laws.roundsNeeded)) : std::nullopt;
}

Finding likelyBranchNumberOf(Specimen& one) {
    const Blueprint& blueprint = one.blueprint;
    const auto estimate = [](double value) { return Amount{value, Certainty::Estimated}; };
    if (blueprint.n <= maxLikelySize && blueprint.comesFrom<UniformDraw>() && blueprint.isOrthogonalByRule())
        return estimate(likelyUniformBranchNumber(blueprint.n));
    if (blueprint.n > maxLikelySize || !followsLaws(blueprint))
        return std::nullopt;
    return estimate(one.laws.likely(blueprint.shape(), one.progress).byRound.at(blueprint.rounds));
}

Finding xorsByRoundsOf(Specimen& one) {
    const std::optional<std::int64_t> xors = xorsByRounds(one.blueprint);
    return exactIf(xors.has_value(), static_cast<double>(xors.value_or(0)));
}

Measure recipeMeasure(const QString& name, const QString& title, Finding (*of)(const Blueprint&)) {
    return {name, title, [of](Specimen& one) { return of(one.blueprint); }};
}

Measure weightMeasure(const QString& name, const QString& title, int decimals, double (*of)(const Summary& rows)) {
    const auto ofRows = [of](Specimen& one) { return Amount{of(summarize(tallyOf(one.weights().rows)))}; };
    return {.name = name, .title = title, .of = ofRows, .decimals = decimals, .variesBySeed = true};
}

Measure boundMeasure(const QString& name, const QString& title, int BranchNumber::*bound, Certainty side) {
    const auto of = [=](Specimen& one) -> Finding {
        const BranchNumber* branch = one.branch();
        if (branch == nullptr)
            return std::nullopt;
        return Amount{1.0 * (branch->*bound), branch->isExact() ? Certainty::Exact : side};
    };
    return {.name = name, .title = title, .of = of, .variesBySeed = true, .stated = side, .axis = tr("branch number")};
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

bool Specimen::isOrthogonal() {
    return blueprint.isOrthogonalByRule() || built().orthogonality.holds();
}

const BranchNumber* Specimen::branch() {
    if (!branch_ && blueprint.p == 2 && whyNoBranchNumber(built()).empty())
        branch_ = findBranchNumber(built(), {.work = quickSearchWork, .threads = threads_}, progress);
    return branch_ ? &*branch_ : nullptr;
}

bool Measure::isUnresolved(const Amount& amount) const {
    return spansDecades && amount.certainty == Certainty::Estimated && amount.value < leastEstimatedDistance;
}

const std::vector<Measure>& measureTable() {
    static const std::vector<Measure> table{
        recipeMeasure("n", "$n$", [](const Blueprint& one) { return exactIf(true, one.n); }),
        recipeMeasure("k", "$k$", [](const Blueprint& one) { return exactIf(one.isMadeOfRounds(), one.shape().k); }),
        recipeMeasure("rot", "rot",
                      [](const Blueprint& one) { return exactIf(one.isMadeOfRounds(), one.shape().rot); }),
        recipeMeasure("rounds", tr("rounds"),
                      [](const Blueprint& one) { return exactIf(one.isMadeOfRounds(), one.rounds); }),
        recipeMeasure("seed", tr("seed"), [](const Blueprint& one) { return exactIf(one.usesSeed(), one.seed); }),
        weightMeasure("density", tr("density of ones"), 4,
                      [](const Summary& rows) { return rows.mean / static_cast<double>(rows.count); }),
        weightMeasure("mean", tr("mean row weight"), 2, [](const Summary& rows) { return rows.mean; }),
        weightMeasure("deviation", tr("standard deviation of row weights"), 2,
                      [](const Summary& rows) { return rows.spread; }),
        {"distance", tr("total variation distance to limit"), distanceOf, 4, true},
        {"rounds-needed", tr("rounds needed"), roundsNeededOf},
        {.name = "likely",
         .title = tr("likely branch number"),
         .of = likelyBranchNumberOf,
         .stated = Certainty::Estimated,
         .axis = tr("branch number")},
        boundMeasure("lower", tr("branch number at least"), &BranchNumber::lower, Certainty::AtLeast),
        boundMeasure("upper", tr("branch number at most"), &BranchNumber::upper, Certainty::AtMost),
        {.name = "xors", .title = tr("XORs by rounds"), .of = xorsByRoundsOf, .axis = tr("XORs")},
        {.name = "direct-xors",
         .title = tr("XORs directly"),
         .of =
             [](Specimen& one) {
                 return exactIf(one.blueprint.p == 2, static_cast<double>(directXors(one.weights())));
             },
         .variesBySeed = true,
         .axis = tr("XORs")},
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

QStringList parseMeasures(const QString& text) {
    QStringList names;
    for (const QString& name : text.split(','))
        names << measureNamed(name).name;
    names.removeDuplicates();
    return names;
}

} // namespace qbqo
