#include "laws.h"

#include "../support/errors.h"
#include "../support/parallel.h"
#include "transitions.h"

#include <cassert>
#include <cmath>

namespace qbqo {
namespace {

constexpr int exactWeightsInEstimate = 512;
constexpr int maxEstimatedBlockLength = 512;

// Below this chance a weight cannot move an estimate, and skipping it keeps long blocks quick.
constexpr double negligibleInEstimate = 1e-12;

Law binomialOn(int n, int leastWeight, int spacing) {
    std::vector<double> masses(n);
    const double peak = logChoose(n, n / 2);
    for (int weight = leastWeight; weight < n; weight += spacing)
        masses[weight] = std::exp(logChoose(n, weight) - peak);
    return Law::normalized(masses);
}

void addScaled(std::vector<double>& masses, double factor, const Law& law) {
    assert(law.first >= 0 && law.end() <= std::ssize(masses));
    for (std::size_t i = 0; i < law.chances.size(); ++i)
        masses[law.first + i] += factor * law.chances[i];
}

} // namespace

bool hasWeightLaws(const Shape& shape) {
    return shape.leavesOneOut() && shape.isOrthogonal(2) && shape.k > 1 &&
           (shape.n <= maxExactLawSize || shape.blockLength() <= maxEstimatedBlockLength);
}

bool followsLaws(const Blueprint& blueprint) {
    return blueprint.p == 2 && hasWeightLaws(blueprint.shape()) && blueprint.isOrthogonalByRule();
}

int weightSpacing(const Shape& shape) {
    return shape.span < shape.n ? 2 : 4;
}

int weightResidue(const Shape& shape, int round) {
    const bool alternates = weightSpacing(shape) == 4 && shape.k % 4 == 3;
    return alternates && round % 2 == 1 ? 3 : 1;
}

Law limitLaw(const Shape& shape, int round) {
    return binomialOn(shape.n, weightResidue(shape, round), weightSpacing(shape));
}

Law uniformLaw(int n) {
    return binomialOn(n, 1, 2);
}

WeightLaws estimateWeightLaws(const Shape& shape, int rounds, int exactUpTo, const Progress& progress) {
    if (!hasWeightLaws(shape))
        throw InputError(
            "The weight law is known for orthogonal rounds with k above 1 (and below 512 when n is past 2048). "
            "Leave k and rot to the triplet.",
            "k");
    const std::vector<Law> exact = exactTransitions(shape, std::min(shape.n, exactUpTo), progress.part(0, 0.7));
    NormalTransitions normal(shape);
    const std::array limits = {limitLaw(shape, 0), limitLaw(shape, 1)};

    WeightLaws laws{shape, exactUpTo >= shape.n, std::nullopt, {}};
    const double negligible = laws.exact ? 0 : negligibleInEstimate;
    Law law{1, {1.0}};
    for (int round = 0;; ++round) {
        laws.rounds.push_back({law, law.mean(), distanceBetween(law, limits[round % 2])});
        if (round > 0 && !laws.roundsNeeded && laws.rounds.back().distance <= enoughDistance)
            laws.roundsNeeded = round;
        if (round >= rounds && (laws.roundsNeeded || round >= maxRounds))
            return laws;
        std::vector<double> masses(shape.n + 1);
        for (int weight = law.first; weight < law.end(); ++weight) {
            const double chance = law.at(weight);
            if (chance <= negligible)
                continue;
            progress.report(0.7 + 0.3 * round / (round + 4));
            if (weight < std::ssize(exact))
                addScaled(masses, chance, exact[weight]);
            else
                addScaled(masses, chance, normal.from(weight));
        }
        law = Law::normalized(masses);
    }
}

WeightLaws computeWeightLaws(const Shape& shape, int rounds, const Progress& progress) {
    const int exactUpTo = shape.n <= maxExactLawSize ? shape.n : exactWeightsInEstimate;
    return estimateWeightLaws(shape, rounds, exactUpTo, progress);
}

std::vector<SizeNeed> roundsNeededBySize(const Progress& progress) {
    std::vector<Shape> shapes = tripletsUpTo(paperLargestSize);
    for (int n = 2 * paperLargestSize; n <= maxSize; n *= 2) {
        for (const int size : {n / 4 * 3, n})
            shapes.push_back({size, 3, size / 4});
    }
    std::vector<SizeNeed> needs(shapes.size());
    parallelFor(static_cast<int>(shapes.size()), coreCount(), progress, [&](int index, int) {
        const WeightLaws laws =
            computeWeightLaws(shapes[index], 1, progress.step(index, static_cast<int>(shapes.size())));
        needs[index] = {laws.shape, laws.roundsNeeded.value_or(maxRounds), laws.exact};
    });
    return needs;
}

} // namespace qbqo
