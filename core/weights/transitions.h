#pragma once

// One round as a step of a Markov chain on weights. Private to the core, and not installed.

#include "../construction/shape.h"
#include "../support/progress.h"
#include "law.h"

#include <map>

namespace qbqo {

/// Which chances to find, and how to keep small ones within a double.
struct TransitionRequest {
    int most = 0; ///< The largest weight before the round.
    bool oddOnly = true;
    double leastLog = -50; ///< Terms with a smaller logarithm are left out.
    double logScale = 0;   ///< The logarithm of a factor on every chance.
};

/// At [w][v], the chance that a round turns weight w into v.
std::vector<std::vector<double>> transitionChances(const Shape& shape, const TransitionRequest& request,
                                                   const Progress& progress);

/// For each odd weight w up to `most`, at index w: the exact law of the weight one round later.
std::vector<Law> exactTransitions(const Shape& shape, int most, const Progress& progress);

/// The same step for large weights: a normal curve with the exact mean and variance, on the right class modulo 4.
class NormalTransitions {
public:
    explicit NormalTransitions(const Shape& shape) : shape_(shape) {}
    const Law& from(int weight);

private:
    Law withinBlocks(int ones);
    double meanOfSecondBlock(int onesLeft);

    Shape shape_;
    std::map<int, Law> laws_;
    std::map<int, double> secondBlockMeans_;
};

} // namespace qbqo
