#pragma once

#include "../diffusion/branch_number.h"
#include "../diffusion/likely.h"
#include "../weights/laws.h"

#include <map>
#include <mutex>

namespace qbqo {

/// What the weight laws say of a matrix.
struct LawMeasures {
    double distance = 0;             ///< From the limit law, after the matrix's own rounds.
    std::optional<int> roundsNeeded; ///< None when 64 rounds are not enough.
    bool exact = true;
};

/// Keeps what is slow to find and is the same for all matrices of one shape. Any number of threads may share it.
class SharedLaws {
public:
    /// Saves work: a shape's laws are then found once, for the most rounds expected. Throws as MatrixMeasures does.
    void expect(const Blueprint& blueprint);

private:
    friend class MatrixMeasures;

    struct OfShape {
        std::mutex mutex;
        int rounds = 1;
        WeightLaws weights;
        LikelyBranchNumbers likely;
    };

    OfShape& of(const Shape& shape);

    std::mutex mutex_;
    std::map<std::array<int, 4>, OfShape> shapes_;
};

/// The numbers by which matrices are compared. It builds only what is asked for, and that only once.
/// A measure is empty where it does not apply.
class MatrixMeasures {
public:
    /// Throws InputError as Blueprint::check does, but takes round 0. The laws must outlive it; 0 threads is all cores.
    MatrixMeasures(Blueprint blueprint, SharedLaws& laws, int threads = 0, Progress progress = {});

    const Blueprint& blueprint() const { return blueprint_; }

    /// By the rule where that promises it, and otherwise by a check of the bits.
    bool isOrthogonal();

    Summary rowWeights();
    double density();
    std::optional<std::int64_t> directXors();
    std::optional<LawMeasures> byLaws();
    std::optional<int> likelyBranchNumber();

    /// By the quick search, which gives the same bounds each time.
    const std::optional<BranchNumber>& branchNumber();

private:
    const Construction& built();
    const Weights& weights();

    Blueprint blueprint_;
    SharedLaws& laws_;
    int threads_;
    Progress progress_;
    std::optional<Construction> built_;
    std::optional<Weights> weights_;
    std::optional<BranchNumber> branch_;
};

} // namespace qbqo
