#include "../support/errors.h"
#include "../support/text.h"
#include "branch_number.h"

#include <algorithm>
#include <chrono>

namespace qbqo {

BestSeed findBestSeed(const Blueprint& blueprint, int seeds, double seconds, const Progress& progress) {
    if (seeds < 1 || seeds > maxSeedsTried)
        throw InputError(concat("1 to ", maxSeedsTried, " seeds can be tried."), "best-of");
    if (!blueprint.usesSeed() || !blueprint.isOrthogonalByRule())
        throw InputError("Trying seeds needs a matrix made from a seed, with no experiment.", "best-of");
    const auto start = std::chrono::steady_clock::now();
    const auto elapsed = [start] {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    };
    BestSeed best;
    for (Blueprint tried = blueprint; best.seedsTried < seeds; ++tried.seed) {
        const double done = std::min(1.0, std::max(1.0 * best.seedsTried / seeds, elapsed() / seconds));
        const Progress standing = progress.part(done, done);
        const Construction construction(tried, standing);
        const SearchLimits limits{
            .seconds = seconds - elapsed(), .work = quickSearchWork, .giveUpAt = best.branchNumber.upper};
        const BranchNumber found = findBranchNumber(construction, limits, standing);
        // A search that was cut short flatters its seed.
        const bool isOutOfTime = elapsed() >= seconds;
        if (isOutOfTime && best.seedsTried > 0)
            break;
        if (found.upper > best.branchNumber.upper)
            best = {tried.seed, found, best.seedsTried};
        ++best.seedsTried;
        if (isOutOfTime)
            break;
    }
    return best;
}

} // namespace qbqo
