#include "stripes.h"

#include "../support/parallel.h"

#include <algorithm>

namespace qbqo {

int Stripes::workersFor(int n) {
    constexpr int largestSerialSize = 2048;
    constexpr int mostWorkers = 16;
    if (n <= largestSerialSize)
        return 1;
    return std::min({coreCount(), stripesFor(n), mostWorkers});
}

Stripes Stripes::onOneThread() const {
    Stripes serial = *this;
    serial.workers_ = 1;
    return serial;
}

void Stripes::visit(const Progress& progress, const Visitor& visitor) const {
    std::vector<MemoryBlock> scratch(workers_);
    parallelFor(stripesFor(n_), workers_, progress, [&](int index, int worker) {
        if (stored_ != nullptr) {
            visitor(index, stored_->stripe(index), worker);
            return;
        }
        if (!scratch[worker])
            scratch[worker] = allocateBlock(sizeof(Line) * n_);
        const std::span lines(static_cast<Line*>(scratch[worker].get()), n_);
        maker_(index, lines);
        visitor(index, lines, worker);
    });
}

} // namespace qbqo
