#include "laws.h"

#include "../construction/recipe.h"
#include "../support/errors.h"
#include "../support/parallel.h"
#include "transitions.h"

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

} // namespace

bool hasWeightLaws(const Shape& shape) {
    return shape.leavesOneOut() && shape.isOrthogonal(2) && shape.k > 1 &&
           (shape.n <= maxExactLawSize || shape.blockLength() <= maxEstimatedBlockLength);
}

int weightSpacing(const Shape& shape) {
    return shape.span < shape.n ? 2 : 4;
}

int weightResidue(const Shape& shape, int round) {
    return weightSpacing(shape) == 4 && shape.k % 4 == 3 && round % 2 == 1 ? 3 : 1;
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
            if (chance <= (laws.exact ? 0 : negligibleInEstimate))
                continue;
            progress.report(0.7 + 0.3 * round / (round + 4));
            const bool isExact = weight < std::ssize(exact);
            const Law estimate = isExact ? Law() : normal.from(weight);
            const Law& step = isExact ? exact[weight] : estimate;
            for (std::size_t i = 0; i < step.chances.size(); ++i)
                masses[step.first + i] += chance * step.chances[i];
        }
        law = Law::normalized(masses);
    }
}

WeightLaws computeWeightLaws(const Shape& shape, int rounds, const Progress& progress) {
    return estimateWeightLaws(shape, rounds, shape.n <= maxExactLawSize ? shape.n : exactWeightsInEstimate, progress);
}

std::vector<SizeNeed> roundsNeededBySize(const Progress& progress) {
    std::vector<Shape> shapes = tripletsUpTo(paperLargestSize);
    for (int n = 512; n <= maxSize; n *= 2) {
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
