#pragma once

#include <mutex>
#include <optional>
#include <utility>

namespace qbqo {

/// Where a worker leaves its latest result so far, for the GUI thread to pick up.
template <class News>
class Mailbox {
public:
    void post(const News& news) {
        const std::scoped_lock lock(mutex_);
        news_ = news;
    }

    /// Empty when nothing has come since the last time.
    std::optional<News> take() {
        const std::scoped_lock lock(mutex_);
        return std::exchange(news_, std::nullopt);
    }

private:
    std::mutex mutex_;
    std::optional<News> news_;
};

} // namespace qbqo
