#pragma once

#include <cmath>
#include <cstdint>
#include <optional>

namespace qbqo {

/// The mean of values that come one at a time, such as a measure over seeds. Welford's method keeps a constant exact.
class RunningMean {
public:
    void add(double value) {
        ++count_;
        const double step = value - mean_;
        mean_ += step / static_cast<double>(count_);
        squares_ += step * (value - mean_);
    }

    /// 0 before the first value.
    double mean() const { return mean_; }

    /// The sample standard deviation, which takes two values or more.
    std::optional<double> deviation() const {
        if (count_ < 2)
            return std::nullopt;
        return std::sqrt(squares_ / static_cast<double>(count_ - 1));
    }

private:
    std::int64_t count_ = 0;
    double mean_ = 0;
    double squares_ = 0;
};

} // namespace qbqo
