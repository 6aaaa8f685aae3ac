#include "known_sums.h"

#include <cassert>
#include <deque>
#include <mutex>

namespace qbqo {
namespace {

struct KnownSum {
    std::weak_ptr<const History> history;
    int round = 0;
    int column = 0;
    std::shared_ptr<const ColumnStep> step;
};

struct KnownSums {
    std::mutex mutex;
    std::deque<KnownSum> newestFirst;
};

KnownSums& knownSums() {
    static KnownSums sums;
    return sums;
}

} // namespace

std::shared_ptr<const ColumnStep> knownSum(const Snapshot& snapshot, int round, int column) {
    assert(snapshot.history);
    const std::scoped_lock lock(knownSums().mutex);
    for (const KnownSum& known : knownSums().newestFirst) {
        if (known.round == round && known.column == column && known.history.lock() == snapshot.history)
            return known.step;
    }
    return nullptr;
}

std::shared_ptr<const ColumnStep> findSum(const Snapshot& snapshot, int round, int column, const Progress& progress) {
    constexpr std::size_t mostKept = 16;
    if (std::shared_ptr<const ColumnStep> step = knownSum(snapshot, round, column))
        return step;
    auto step = std::make_shared<const ColumnStep>(
        explainColumn(*snapshot.construction, *snapshot.history, round, column, progress));
    const std::scoped_lock lock(knownSums().mutex);
    std::deque<KnownSum>& sums = knownSums().newestFirst;
    std::erase_if(sums, [](const KnownSum& known) { return known.history.expired(); });
    sums.push_front({snapshot.history, round, column, step});
    sums.resize(std::min(sums.size(), mostKept));
    return step;
}

} // namespace qbqo
