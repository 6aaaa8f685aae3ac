#pragma once

// One round as a step of a Markov chain on weights. Private to the core, and not installed.

#include "../construction/shape.h"
#include "../support/progress.h"
#include "law.h"

#include <map>

namespace qbqo {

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
