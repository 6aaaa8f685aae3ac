#pragma once

#include "../construction/recipe.h"
#include "../support/progress.h"
#include "law.h"

namespace qbqo {

constexpr int maxExactLawSize = 2048;

/// An estimated law lies about this close to the exact one, so a smaller distance says only that it has settled.
constexpr double leastEstimatedDistance = 0.005;

/// A round is enough once the law is this close to the limit law.
constexpr double enoughDistance = 0.01;

struct RoundLaw {
    Law law;
    double mean = 0;
    double distance = 0;
};

/// The law of the weight of a row or column picked at random, over random permutations.
struct WeightLaws {
    Shape shape;
    bool exact = true;
    std::optional<int> roundsNeeded; ///< None when 64 rounds are not enough.
    std::vector<RoundLaw> rounds;    ///< Indexed by round, from 0.
};

/// The laws are known for orthogonal block rounds over GF(2).
bool hasWeightLaws(const Shape& shape);

/// Whether they speak of this matrix. Like Blueprint::shape, it is for a blueprint that has been checked.
bool followsLaws(const Blueprint& blueprint);

/// Covers at least `rounds` rounds, and goes on to the rounds needed. Exact up to maxExactLawSize, estimated beyond.
WeightLaws computeWeightLaws(const Shape& shape, int rounds, const Progress& progress = {});

/// The same, with the steps from weights above `exactUpTo` estimated whatever the size.
WeightLaws estimateWeightLaws(const Shape& shape, int rounds, int exactUpTo, const Progress& progress = {});

/// The binomial law on the weights that this round can have.
Law limitLaw(const Shape& shape, int round);

/// The law of a row's or column's weight in a uniform orthogonal matrix: the binomial, on every odd weight below n.
Law uniformLaw(int n);

/// Weights after any round lie this far apart: 4, or 2 where positions pass through.
int weightSpacing(const Shape& shape);

/// The least weight that the spacing allows after a round.
int weightResidue(const Shape& shape, int round);

struct SizeNeed {
    Shape shape;
    int rounds = 0;
    bool exact = true;
};

/// The rounds needed at the paper's 96 sizes, and at sizes from there to 65,536.
std::vector<SizeNeed> roundsNeededBySize(const Progress& progress = {});

} // namespace qbqo
