#include "parallel.h"

#include "threads.h"

#include <algorithm>
#include <atomic>
#include <cfenv>
#include <exception>
#include <memory>
#include <thread>
#include <vector>

namespace qbqo {
namespace {

JoinThread startStandardThread(const std::function<void()>& work) {
    const auto thread = std::make_shared<std::thread>(work);
    return [thread] { thread->join(); };
}

} // namespace

int coreCount() {
    static const int cores = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
    return cores;
}

void useFullPrecision() {
    std::fesetenv(FE_DFL_ENV);
}

void parallelFor(int count, int workers, const Progress& progress, const std::function<void(int, int)>& body) {
    parallelForWith(startStandardThread, count, workers, progress, body);
}

void parallelForWith(StartThread start, int count, int workers, const Progress& progress,
                     const std::function<void(int, int)>& body) {
    std::atomic<int> next = 0;
    std::atomic<bool> failed = false;
    std::exception_ptr failure;
    const auto work = [&](int worker) {
        try {
            for (int index = next++; index < count; index = next++) {
                if (failed)
                    return;
                progress.report(1.0 * index / count);
                body(index, worker);
            }
        } catch (...) {
            if (!failed.exchange(true))
                failure = std::current_exception();
        }
    };

    std::vector<JoinThread> helpers;
    helpers.reserve(std::max(workers, 1));
    for (int worker = 1; worker < std::min(workers, count); ++worker) {
        try {
            helpers.push_back(start([&work, worker] {
                useFullPrecision();
                work(worker);
            }));
        } catch (const std::exception&) {
            break; // No room for another thread: those that did start share the work.
        }
    }
    work(0);
    for (const JoinThread& join : helpers)
        join();
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace qbqo
