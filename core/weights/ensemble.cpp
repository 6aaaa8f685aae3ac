#include "ensemble.h"

#include "../construction/product.h"
#include "../support/errors.h"
#include "../support/parallel.h"
#include "../support/text.h"

#include <mutex>

namespace qbqo {

Ensemble poolEnsemble(const EnsembleRequest& request, const Progress& progress,
                      const std::function<void(const Ensemble&)>& onGrowth) {
    if (request.seeds < 1 || request.seeds > maxEnsembleSeeds)
        throw InputError(concat("An ensemble pools 1 to ", maxEnsembleSeeds, " seeds."), "ensemble");
    const int n = request.shape.n;
    constexpr int rowsPerBatch = 16384;
    const int batchSize = std::max(1, rowsPerBatch / n);
    const int batches = (request.seeds + batchSize - 1) / batchSize;
    Ensemble pool{0, Tally(n + 1), Tally(n + 1)};
    std::mutex poolMutex;
    const int threads = request.threads > 0 ? request.threads : coreCount();
    parallelFor(batches, threads, progress, [&](int batch, int) {
        std::vector<Weights> found;
        for (int i = batch * batchSize; i < std::min(request.seeds, (batch + 1) * batchSize); ++i) {
            const std::uint32_t seed = request.firstSeed + static_cast<std::uint32_t>(i);
            const Product product(request.shape, seededPermutations(n, seed, request.rounds));
            found.push_back(countWeights(product.stripes().onOneThread(), progress.step(batch, batches)));
        }
        const std::scoped_lock lock(poolMutex);
        for (const Weights& weights : found) {
            ++pool.seeds;
            for (int i = 0; i < n; ++i) {
                ++pool.rows[weights.rows[i]];
                ++pool.columns[weights.columns[i]];
            }
        }
        if (onGrowth)
            onGrowth(pool);
    });
    return pool;
}

} // namespace qbqo
