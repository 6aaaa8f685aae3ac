#pragma once

#include <QRectF>

#include <algorithm>

namespace qbqo {

/// The square of cells in view, which never leaves the matrix.
class Zoom {
public:
    explicit Zoom(int n = 1) : n_(n), window_(0, 0, n, n) {}

    int size() const { return n_; }
    const QRectF& window() const { return window_; }
    bool isFitted() const { return window_.width() >= n_; }
    bool isClosest() const { return window_.width() <= leastSide(); }

    /// The point `about`, in cells, stays where it is on screen.
    void magnify(double factor, QPointF about) {
        const double side = std::clamp<double>(window_.width() / factor, leastSide(), n_);
        place(about + (window_.topLeft() - about) * side / window_.width(), side);
    }

    void show(const QRectF& window) { place(window.topLeft(), std::clamp<double>(window.width(), leastSide(), n_)); }

    void pan(QPointF cells) { place(window_.topLeft() + cells, window_.width()); }

    void reveal(const QRectF& cells) {
        pan({std::min(0.0, cells.left() - window_.left()) + std::max(0.0, cells.right() - window_.right()),
             std::min(0.0, cells.top() - window_.top()) + std::max(0.0, cells.bottom() - window_.bottom())});
    }

private:
    static constexpr int fewestCellsAcross = 4;

    int leastSide() const { return std::min(n_, fewestCellsAcross); }

    void place(QPointF corner, double side) {
        window_ = {std::clamp(corner.x(), 0.0, n_ - side), std::clamp(corner.y(), 0.0, n_ - side), side, side};
    }

    int n_;
    QRectF window_;
};

} // namespace qbqo
