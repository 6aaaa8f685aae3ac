#include "measures.h"

#include "ui/model/spellings.h"
#include "ui/model/strings.h"

namespace qbqo {
namespace {

using Finding = std::optional<Amount>;

Finding exactIf(bool applies, double value) {
    if (!applies)
        return std::nullopt;
    return Amount{value};
}

Finding findingOf(std::optional<std::int64_t> count, Certainty certainty = Certainty::Exact) {
    if (!count)
        return std::nullopt;
    return Amount{static_cast<double>(*count), certainty};
}

Certainty certaintyOf(const LawMeasures& laws) {
    return laws.exact ? Certainty::Exact : Certainty::Estimated;
}

Finding distanceOf(MatrixMeasures& matrix) {
    const std::optional<LawMeasures> laws = matrix.byLaws();
    if (!laws)
        return std::nullopt;
    return Amount{laws->distance, certaintyOf(*laws)};
}

Finding roundsNeededOf(MatrixMeasures& matrix) {
    const std::optional<LawMeasures> laws = matrix.byLaws();
    if (!laws)
        return std::nullopt;
    return findingOf(laws->roundsNeeded, certaintyOf(*laws));
}

Measure recipeMeasure(const QString& name, const QString& title, Finding (*of)(const Blueprint&)) {
    return {name, title, [of](MatrixMeasures& matrix) { return of(matrix.blueprint()); }};
}

Measure weightMeasure(const QString& name, const QString& title, int decimals, double (*of)(MatrixMeasures&)) {
    const auto amountOf = [of](MatrixMeasures& matrix) { return Amount{of(matrix)}; };
    return {.name = name, .title = title, .of = amountOf, .decimals = decimals, .variesBySeed = true};
}

Measure boundMeasure(const QString& name, const QString& title, int BranchNumber::*bound, Certainty side) {
    const auto of = [=](MatrixMeasures& matrix) -> Finding {
        const std::optional<BranchNumber>& branch = matrix.branchNumber();
        if (!branch)
            return std::nullopt;
        const Certainty certainty = branch->isExact() ? Certainty::Exact : side;
        return findingOf((*branch).*bound, certainty);
    };
    return {.name = name, .title = title, .of = of, .variesBySeed = true, .stated = side, .axis = tr("branch number")};
}

} // namespace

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
        weightMeasure("density", tr("density of ones"), 4, [](MatrixMeasures& one) { return one.density(); }),
        weightMeasure("mean", tr("mean row weight"), 2, [](MatrixMeasures& one) { return one.rowWeights().mean; }),
        weightMeasure("deviation", tr("standard deviation of row weights"), 2,
                      [](MatrixMeasures& one) { return one.rowWeights().spread; }),
        {.name = "distance",
         .title = tr("total variation distance to limit"),
         .of = distanceOf,
         .decimals = 4,
         .spansDecades = true,
         .isOfLaw = true},
        {.name = "rounds-needed",
         .title = tr("rounds needed"),
         .of = roundsNeededOf,
         .isOfLaw = true,
         .definition = roundsNeededCaveat},
        {.name = "likely",
         .title = tr("estimated branch number"),
         .of = [](MatrixMeasures& one) { return findingOf(one.likelyBranchNumber(), Certainty::Estimated); },
         .isOfLaw = true,
         .stated = Certainty::Estimated,
         .axis = tr("branch number")},
        boundMeasure("lower", tr("branch number at least"), &BranchNumber::lower, Certainty::AtLeast),
        boundMeasure("upper", tr("branch number at most"), &BranchNumber::upper, Certainty::AtMost),
        {.name = "xors",
         .title = tr("XORs by rounds"),
         .of = [](MatrixMeasures& one) { return findingOf(xorsByRounds(one.blueprint())); },
         .axis = tr("XORs")},
        {.name = "direct-xors",
         .title = tr("XORs directly"),
         .of = [](MatrixMeasures& one) { return findingOf(one.directXors()); },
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
