// findBestSeed: a quick search of many seeds, and then a longer one of the best few.

#include "../support/errors.h"
#include "../support/stopwatch.h"
#include "../support/text.h"
#include "branch_number.h"

#include <algorithm>

namespace qbqo {
namespace {

constexpr std::size_t mostChallengers = 3;
constexpr double screeningShare = 0.5;
constexpr double leastSearchSeconds = 1e-3;

struct Finalist {
    std::uint32_t seed = 0;
    BranchNumber bounds;

    int lower() const { return bounds.lower; }
    int upper() const { return bounds.upper; }
};

class SeedContest {
public:
    SeedContest(const Blueprint& blueprint, double seconds, const Progress& progress)
        : blueprint_(blueprint), seconds_(seconds), progress_(progress) {}

    /// Returns how many seeds it got through.
    int screen(int seeds) {
        const double deadline = screeningShare * seconds_;
        for (int tried = 0; tried < seeds; ++tried) {
            seedsDone_ = screeningShare * tried / seeds;
            const std::uint32_t seed = blueprint_.seed + tried;
            const int toBeat = challengers_.size() == mostChallengers ? challengers_.back().upper() : 0;
            const Finalist found{
                seed,
                search(seed, {.seconds = deadline - clock_.seconds(), .work = quickSearchWork, .giveUpAt = toBeat})};
            if (tried == 0) {
                first_ = found;
            } else if (clock_.seconds() >= deadline) { // A search that was cut short flatters its seed.
                return tried;
            } else if (found.upper() > std::max(toBeat, first_.bounds.lower)) {
                challengers_.insert(
                    std::ranges::upper_bound(challengers_, found.upper(), std::greater{}, &Finalist::upper), found);
                challengers_.resize(std::min(challengers_.size(), mostChallengers));
            }
        }
        return seeds;
    }

    BestSeed decide() {
        std::vector<Finalist> finalists = challengers_;
        finalists.insert(finalists.begin(), first_);
        const int proved = std::ranges::max(finalists, {}, &Finalist::lower).lower();
        const auto isOpen = [proved](const Finalist& one) { return !one.bounds.isExact() && one.upper() >= proved; };
        auto open = static_cast<double>(std::ranges::count_if(finalists, isOpen));
        for (Finalist& finalist : finalists) {
            if (!isOpen(finalist))
                continue;
            const double share = (seconds_ - clock_.seconds()) / open;
            finalist.bounds = tighterOf(finalist.bounds, search(finalist.seed, {.seconds = share}));
            --open;
        }
        const Finalist& best = *std::ranges::max_element(finalists, {}, &Finalist::upper);
        return {.seed = best.seed, .branchNumber = best.bounds, .ofFirstSeed = finalists.front().bounds};
    }

private:
    BranchNumber search(std::uint32_t seed, SearchLimits limits) const {
        const Progress byTheClock(
            [this](double) { progress_.report(std::min(1.0, std::max(seedsDone_, clock_.seconds() / seconds_))); });
        Blueprint tried = blueprint_;
        tried.seed = seed;
        limits.seconds = std::max(limits.seconds, leastSearchSeconds);
        return findBranchNumber(Construction(tried, byTheClock), limits, byTheClock);
    }

    const Blueprint& blueprint_;
    double seconds_;
    const Progress& progress_;
    Stopwatch clock_;
    double seedsDone_ = 0;
    Finalist first_;
    std::vector<Finalist> challengers_; ///< The heaviest witness first.
};

} // namespace

BestSeed findBestSeed(const Blueprint& blueprint, int seeds, double seconds, const Progress& progress) {
    if (seeds < 1 || seeds > maxSeedsTried)
        throw InputError(concat("1 to ", maxSeedsTried, " seeds can be tried."), "best-of");
    if (!blueprint.usesSeed() || !blueprint.isOrthogonalByRule())
        throw InputError("Trying seeds needs a matrix made from a seed, with no experiment.", "best-of");

    SeedContest contest(blueprint, seconds, progress);
    const int tried = contest.screen(seeds);
    BestSeed best = contest.decide();
    best.seedsTried = tried;
    return best;
}

} // namespace qbqo
