#pragma once

// One round as a step of a Markov chain on weights. Private to the core, and not installed.

#include "../construction/shape.h"
#include "../support/memory.h"
#include "../support/progress.h"
#include "law.h"

#include <cassert>
#include <map>
#include <span>

namespace qbqo {

/// Which chances to find, and how to keep small ones within a double.
struct TransitionRequest {
    int most = 0; ///< The largest weight before the round.
    bool oddOnly = true;
    double leastLog = -50; ///< Terms with a smaller logarithm are left out.
    double logScale = 0;   ///< The logarithm of a factor on every chance.
};

/// The chances that a round turns one weight into another. It keeps their parity, so the row of w has v at v / 2.
class TransitionTable {
public:
    TransitionTable(const Shape& shape, const TransitionRequest& request, const Progress& progress);

    std::span<const double> from(int weight) const {
        assert(weight >= 0 && weight + 1 < std::ssize(starts_));
        return {chances() + starts_[weight], chances() + starts_[weight + 1]};
    }

private:
    double* chances() const { return static_cast<double*>(block_.get()); }

    std::vector<std::size_t> starts_;
    MemoryBlock block_;
};

/// For each odd weight w up to `most`, at index w: the exact law of the weight one round later.
std::vector<Law> exactTransitions(const Shape& shape, int most, const Progress& progress);

/// The same step for large weights: a normal curve with the exact mean and variance, on the right class modulo 4.
class NormalTransitions {
public:
    explicit NormalTransitions(const Shape& shape) : shape_(shape) {}
    /// Found afresh each time: to keep thousands of them costs more than that.
    Law from(int weight);

private:
    Law withinBlocks(int ones);
    double meanOfSecondBlock(int onesLeft);

    Shape shape_;

    std::map<int, double> secondBlockMeans_;
};

} // namespace qbqo
