#pragma once

// The arithmetic of things that move. A share runs from 0, where a movement starts, to 1, where it ends.

#include <QRectF>

#include <algorithm>

namespace qbqo {

/// Starts and ends slowly.
inline double eased(double share) {
    return share * share * (3 - 2 * share);
}

/// How much is done of a movement that lasts from one share of the whole to another.
inline double shareWithin(double whole, double from, double to) {
    return std::clamp((whole - from) / (to - from), 0.0, 1.0);
}

/// The same for one of so many movements that follow each other.
inline double shareOfTurn(double whole, int turn, int turns) {
    return std::clamp(whole * turns - turn, 0.0, 1.0);
}

/// The turn that is running, or `turns` once all are over.
inline int runningTurn(double whole, int turns) {
    return static_cast<int>(whole * turns);
}

inline bool isUnderWay(double share) {
    return share > 0 && share < 1;
}

inline double between(double from, double to, double share) {
    return from + share * (to - from);
}

inline QPointF between(QPointF from, QPointF to, double share) {
    return from + share * (to - from);
}

inline QRectF between(const QRectF& from, const QRectF& to, double share) {
    return {between(from.topLeft(), to.topLeft(), share), between(from.bottomRight(), to.bottomRight(), share)};
}

} // namespace qbqo
