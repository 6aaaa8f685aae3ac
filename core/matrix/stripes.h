#pragma once

#include "../support/progress.h"
#include "bit_matrix.h"

namespace qbqo {

/// A matrix seen one stripe at a time. It is either stored, or made as it is visited and never held whole.
class Stripes {
public:
    using Maker = std::function<void(int index, std::span<Line> lines)>;
    using Visitor = std::function<void(int index, std::span<const Line> lines, int worker)>;

    Stripes(const BitMatrix& stored) : Stripes(stored.size(), {}) { stored_ = &stored; }
    Stripes(int n, Maker maker) : n_(n), workers_(workersFor(n)), maker_(std::move(maker)) {}

    /// Threads pay off only once a matrix outgrows the time it takes to start them.
    static int workersFor(int n);

    int size() const { return n_; }
    int workers() const { return workers_; }
    Stripes onOneThread() const;
    void visit(const Progress& progress, const Visitor& visitor) const;

private:
    int n_;
    int workers_;
    const BitMatrix* stored_ = nullptr;
    Maker maker_;
};

} // namespace qbqo
