#include "trail.h"

#include "../support/errors.h"
#include "../support/text.h"
#include "round_walker.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <map>

namespace qbqo {
namespace {

void addLinks(TrailLayer& layer, const Ones& before, int round, RoundWalker& walker) {
    std::map<int, int> arrivals;
    for (const int source : before) {
        for (const int target : walker.forward({source}, round)) {
            layer.links.emplace_back(source, target);
            ++arrivals[target];
        }
    }
    for (const auto& [target, count] : arrivals) {
        if (count % 2 == 0)
            layer.cancelled.push_back(target);
    }
}

} // namespace

Ones imageOf(const Ones& x, const BitMatrix& matrix) {
    assert(std::ranges::all_of(x, [&](int row) { return row >= 0 && row < matrix.size(); }));
    Ones image;
    for (int index = 0; index < wordsFor(matrix.size()); ++index) {
        Word sum = 0;
        for (const int row : x)
            sum ^= matrix.word(row, index);
        for (; sum != 0; sum &= sum - 1)
            image.push_back(index * wordBits + std::countr_zero(sum));
    }
    return image;
}

std::vector<TrailLayer> trailOf(const Ones& x, const Construction& construction) {
    const int n = construction.shape.n;
    if (std::ranges::any_of(x, [n](int position) { return position < 0 || position >= n; }))
        throw InputError(concat("The vector has a one outside the matrix: positions run from 0 to ", n - 1, "."),
                         "vector");
    if (!RoundWalker::canWalk(construction))
        return {{x}, {imageOf(x, construction.bits())}};
    RoundWalker walker(construction);
    std::vector<TrailLayer> layers{{x}};
    for (int round = 1; round <= walker.rounds(); ++round) {
        const Ones& before = layers.back().ones;
        TrailLayer layer{walker.forward(before, round)};
        std::ranges::sort(layer.ones);
        if (before.size() * construction.shape.k <= TrailLayer::maxLinks)
            addLinks(layer, before, round, walker);
        layers.push_back(std::move(layer));
    }
    return layers;
}

std::vector<double> typicalTrail(int weight, const Construction& construction, const Progress& progress) {
    constexpr int samples = 32;
    const int n = construction.shape.n;
    std::optional<RoundWalker> walker;
    if (RoundWalker::canWalk(construction))
        walker.emplace(construction);
    const int steps = walker ? walker->rounds() : 1;
    std::vector<double> means(steps + 1);
    for (int sample = 0; sample < samples; ++sample) {
        progress.report(1.0 * sample / samples);
        // Far-off seeds, so that no sample is a first row of a matrix in common use.
        Ones x = seededPermutations(n, UINT32_MAX / 3 + sample, 1).front();
        x.resize(std::min(weight, n));
        for (int layer = 0; layer < std::ssize(means); ++layer) {
            if (layer > 0)
                x = walker ? walker->forward(x, layer) : imageOf(x, construction.bits());
            means[layer] += static_cast<double>(x.size()) / samples;
        }
    }
    return means;
}

} // namespace qbqo
