#pragma once

#include <functional>
#include <utility>

namespace qbqo {

/// How long work reports to its caller. The listener may run on any thread, and cancels by throwing Cancelled.
class Progress {
public:
    using Listener = std::function<void(double fraction)>;

    Progress() = default;
    explicit Progress(Listener listener) : listener_(std::move(listener)) {}

    void report(double fraction) const {
        if (listener_)
            listener_(from_ + fraction * (to_ - from_));
    }

    /// The share of this work that lies between two fractions.
    Progress part(double from, double to) const {
        Progress share = *this;
        share.from_ = from_ + from * (to_ - from_);
        share.to_ = from_ + to * (to_ - from_);
        return share;
    }

    Progress step(int index, int count) const { return part(1.0 * index / count, (index + 1.0) / count); }

private:
    Listener listener_;
    double from_ = 0;
    double to_ = 1;
};

} // namespace qbqo
