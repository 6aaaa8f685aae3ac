#pragma once

#include "contents.h"
#include "ui/system/job_runner.h"
#include "ui/views/comparison/computed_members.h"

namespace qbqo {

/// Gets the matrices of a comparison ready off the GUI thread, so that a paint has only to draw them.
class ComparisonWorker : public QObject {
    Q_OBJECT

public:
    struct Ready {
        Recipe live;
        Comparison comparison;
        Place place;
        ComputedMembers computed;      ///< Without the variations that change nothing at that place.
        std::optional<Snapshot> whole; ///< In place of the members, for a sweep.
        QString problem;               ///< Why there is no picture.
        int serial = 0;                ///< Tells it from any other.
    };

    ComparisonWorker();

    /// Does nothing while the same is asked. `live` must be of the document's recipe. It must not be called in a paint.
    void request(const Snapshot& live, const Comparison& comparison, const Place& place);

    /// What was last finished, which may be of an earlier request; null before the first.
    Ready* ready() const { return ready_.get(); }

    /// All the members that were last found, whatever the place.
    const MemberGrid& grid() const { return grid_; }

    /// Whether what is ready is of the last request.
    bool isAnswered() const { return isAnswered_; }

    /// The place as far as the finished work covers it.
    Place drawable(const Place& place) const;

    /// The next request starts afresh, as it must after Cancel.
    void forgetRequest() { asked_.reset(); }
    void clear();
    JobRunner& jobs() { return jobs_; }

signals:
    void finished();

private:
    struct Request {
        Recipe recipe;
        Comparison comparison;
        Place place;                                ///< With only the members that take work.
        std::shared_ptr<const BranchNumber> branch; ///< A longer search improves it.

        bool operator==(const Request&) const = default;
    };

    void take(const std::shared_ptr<Ready>& ready, const std::optional<MemberGrid>& grid);

    std::optional<Request> asked_;
    std::shared_ptr<Ready> ready_;
    MemberGrid grid_;
    int taken_ = 0;
    bool isAnswered_ = false;
    JobRunner jobs_;
};

} // namespace qbqo
