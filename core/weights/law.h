#pragma once

#include <vector>

namespace qbqo {

/// A probability law on weights. It stores only the stretch where the chances are not negligible.
struct Law {
    int first = 0;
    std::vector<double> chances;

    int end() const { return first + static_cast<int>(chances.size()); }
    double at(int weight) const { return weight >= first && weight < end() ? chances[weight - first] : 0; }
    double mean() const;

    /// Scales masses for the weights from `first` on to a sum of 1, and drops the negligible ends.
    static Law normalized(const std::vector<double>& masses, int first = 0);
};

/// The total variation distance.
double distanceBetween(const Law& left, const Law& right);

/// The logarithm of n choose k, for n up to 65,536; minus infinity where it is zero.
double logChoose(int n, int k);

} // namespace qbqo
