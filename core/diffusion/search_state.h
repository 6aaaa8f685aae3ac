#pragma once

// Private to the core, and not installed.

#include "../support/stopwatch.h"
#include "branch_number.h"

#include <atomic>
#include <mutex>

namespace qbqo::diffusion {

class Task;

/// The bounds so far, and what is left of the limits. The methods of search hand it their tasks.
///
/// Tasks are numbered in the order in which they are planned, and of two equally light witnesses the earlier task's
/// wins. So the result does not depend on which thread gets there first.
class Search {
public:
    using Listener = std::function<void(const BranchNumber&)>;

    /// Starts from the lightest row of P or of its inverse.
    Search(const Construction& built, const SearchLimits& limits, Progress progress, Listener listener);

    const Construction& construction;

    const BranchNumber& bounds() const { return bounds_; }
    bool isOver() const;

    /// What may still be planned. The time limit counts too, as far as no machine could do more.
    double workLeft() const { return workLimit_ - workPlanned_; }

    /// Runs the tasks on all workers, and counts their work. False when some were cut short or left out.
    bool run(int tasks, double work, const std::function<void(Task&)>& body);

    /// Records that every word that is lighter than this has been seen.
    void proveUnseenWeighAtLeast(int weight);

private:
    friend class Task;

    void startWithoutOrthogonality(const Inversion& inversion);
    int heaviestWanted(std::int64_t rank);
    void offer(std::int64_t rank, int weight, Ones x);
    bool isOutOfTime() const;
    void announce() const;

    SearchLimits limits_;
    Progress progress_;
    Listener listener_;
    Stopwatch clock_;
    double workLimit_;
    double workPlanned_ = 0;
    int weightStep_;
    std::int64_t nextRank_ = 1;

    std::mutex mutex_;
    BranchNumber bounds_;
    std::int64_t witnessRank_ = 0;
};

/// One share of a search, on one thread.
class Task {
public:
    /// Unwinds a task that has run out of time, or can no longer matter.
    struct Ended {};

    Task(Search& search, int number, std::int64_t rank) : index(number), search_(search), rank_(rank) { catchUp(); }

    const int index;

    /// The largest weight that would still improve on the witness.
    int heaviestWanted() const { return heaviestWanted_; }

    /// The positions may be in any order.
    void offer(int weight, Ones x);

    /// To be called often. It looks at the clock, and at the other tasks' results, now and then.
    void spend(std::size_t work) {
        constexpr std::size_t workBetweenChecks = 1 << 22;
        workSinceCheck_ += work;
        if (workSinceCheck_ >= workBetweenChecks)
            catchUp();
    }

private:
    void catchUp();

    Search& search_;
    std::int64_t rank_;
    int heaviestWanted_ = 0;
    std::size_t workSinceCheck_ = 0;
};

} // namespace qbqo::diffusion
