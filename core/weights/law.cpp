#include "law.h"

#include "../matrix/bit_matrix.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <limits>
#include <numeric>

namespace qbqo {

double Law::mean() const {
    double sum = 0;
    for (int weight = first; weight < end(); ++weight)
        sum += weight * at(weight);
    return sum;
}

Law Law::normalized(const std::vector<double>& masses, int first) {
    const double total = std::accumulate(masses.begin(), masses.end(), 0.0);
    constexpr double negligibleShare = 1e-19;
    const auto matters = [total](double mass) { return mass > negligibleShare * total; };
    const auto begin = std::ranges::find_if(masses, matters);
    if (begin == masses.end())
        return {};
    Law law{first + static_cast<int>(begin - masses.begin()),
            {begin, std::find_if(masses.rbegin(), masses.rend(), matters).base()}};
    for (double& chance : law.chances)
        chance /= total;
    return law;
}

double distanceBetween(const Law& left, const Law& right) {
    double sum = 0;
    for (int weight = std::min(left.first, right.first); weight < std::max(left.end(), right.end()); ++weight)
        sum += std::abs(left.at(weight) - right.at(weight));
    return std::min(1.0, sum / 2);
}

double logChoose(int n, int k) {
    // A table, since lgamma writes to a global and so cannot be shared between threads.
    static const std::vector<long double> logFactorials = [] {
        std::vector<long double> table(maxSize + 1);
        for (int i = 2; i <= maxSize; ++i)
            table[i] = table[i - 1] + std::log(static_cast<long double>(i));
        return table;
    }();
    assert(n <= maxSize);
    if (k < 0 || k > n)
        return -std::numeric_limits<double>::infinity();
    return static_cast<double>(logFactorials[n] - logFactorials[k] - logFactorials[n - k]);
}

} // namespace qbqo
