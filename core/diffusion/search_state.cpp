#include "search_state.h"

#include "../support/parallel.h"

#include <algorithm>
#include <cassert>
#include <stdexcept>

namespace qbqo::diffusion {
namespace {

constexpr double mostWorkPerSecond = 2e11;
constexpr double leastSharedWork = 2e6;

int lightestOf(const std::vector<int>& weights) {
    return static_cast<int>(std::ranges::min_element(weights) - weights.begin());
}

} // namespace

Search::Search(const Construction& built, const SearchLimits& limits, Progress progress, Listener listener)
    : construction(built), limits_(limits), progress_(std::move(progress)), listener_(std::move(listener)),
      workLimit_(std::min(limits.work, limits.seconds * mostWorkPerSecond)) {
    assert(built.blueprint.p == 2 && (built.orthogonality.holds() || built.inversion));
    const auto& [rows, columns] = built.weights;
    const bool isDoublyEven = std::ranges::all_of(rows, [](int weight) { return weight % 4 == 3; });
    weightStep_ = isDoublyEven ? 4 : 2;
    bounds_.lower = built.inversion ? 1 : 2;
    bounds_.upper = std::numeric_limits<int>::max();

    const int lightestRow = lightestOf(rows);
    const int lightestColumn = lightestOf(columns);
    offer(0, 1 + rows[lightestRow], {lightestRow});
    if (built.inversion) {
        startWithoutOrthogonality(*built.inversion);
        return;
    }
    Ones column; // As a row, it is the x whose image is a single one.
    for (int row = 0; row < built.shape.n; ++row) {
        if (built.bits().at(row, lightestColumn))
            column.push_back(row);
    }
    offer(0, 1 + columns[lightestColumn], column);
    proveUnseenWeighAtLeast(4);
}

void Search::startWithoutOrthogonality(const Inversion& inversion) {
    weightStep_ = 1;
    if (!inversion.inverse) {
        offer(0, static_cast<int>(inversion.nullRows.size()), inversion.nullRows);
        proveUnseenWeighAtLeast(2);
        return;
    }
    const Ones x = imageOf({lightestOf(countWeights(*inversion.inverse).rows)}, *inversion.inverse);
    offer(0, static_cast<int>(x.size()) + 1, x);
    proveUnseenWeighAtLeast(4);
}

bool Search::isOutOfTime() const {
    return clock_.seconds() >= limits_.seconds;
}

bool Search::isOver() const {
    return bounds_.isExact() || bounds_.upper <= limits_.giveUpAt || isOutOfTime();
}

void Search::announce() const {
    if (listener_)
        listener_(bounds_);
}

bool Search::run(int tasks, double work, const std::function<void(Task&)>& body) {
    const int threads = limits_.threads > 0 ? limits_.threads : coreCount();
    const int workers = work < leastSharedWork ? 1 : threads;
    const std::int64_t firstRank = nextRank_;
    nextRank_ += tasks;
    workPlanned_ += work;
    std::atomic<bool> isWhole = true;
    parallelFor(tasks, workers, {}, [&](int index, int) {
        try {
            if (isWhole || !isOutOfTime()) {
                Task task(*this, index, firstRank + index);
                body(task);
            }
        } catch (const Task::Ended&) {
            isWhole = false;
        }
    });
    return isWhole;
}

void Search::proveUnseenWeighAtLeast(int weight) {
    const int roundedUp = (weight + weightStep_ - 1) / weightStep_ * weightStep_;
    bounds_.lower = std::max(bounds_.lower, std::min(bounds_.upper, roundedUp));
    announce();
}

int Search::heaviestWanted(std::int64_t rank) {
    const std::scoped_lock lock(mutex_);
    return rank < witnessRank_ ? bounds_.upper : bounds_.upper - 1;
}

void Search::offer(std::int64_t rank, int weight, Ones x) {
    std::ranges::sort(x);
    if (x.empty() || std::ssize(x) + std::ssize(imageOf(x, construction.bits())) != weight)
        throw std::logic_error("The search for the branch number found a witness that the matrix does not confirm.");
    const std::scoped_lock lock(mutex_);
    if (std::pair(weight, rank) >= std::pair(bounds_.upper, witnessRank_))
        return;
    bounds_.upper = weight;
    bounds_.witness = std::move(x);
    witnessRank_ = rank;
    announce();
}

void Task::offer(int weight, Ones x) {
    if (weight > heaviestWanted_)
        return;
    search_.offer(rank_, weight, std::move(x));
    catchUp();
}

void Task::catchUp() {
    workSinceCheck_ = 0;
    heaviestWanted_ = search_.heaviestWanted(rank_);
    const SearchLimits& limits = search_.limits_;
    search_.progress_.report(
        std::min(1.0, std::max(search_.clock_.seconds() / limits.seconds, search_.workPlanned_ / limits.work)));
    // The lower bound changes only between runs, so it needs no lock.
    if (heaviestWanted_ < search_.bounds_.lower || heaviestWanted_ < limits.giveUpAt || search_.isOutOfTime())
        throw Ended();
}

} // namespace qbqo::diffusion
