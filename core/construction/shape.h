#pragma once

#include "../field/polynomial.h"

#include <algorithm>
#include <numeric>

namespace qbqo {

constexpr int minSize = 4;

/// The numbers that turn a permutation into a cyclic Latin rectangle.
struct Shape {
    int n = 0;
    int k = 0;
    int rot = 0;

    /// Positions wrap here. It is below n only in the padded construction, where later positions pass through.
    int span = n;

    /// t: the number of rotations that bring a position back to itself.
    int blockLength() const { return span / blockCount(); }
    int blockCount() const { return std::gcd(span, rot); }

    bool isLatin() const { return k <= blockLength(); }

    /// Each column leaves out exactly one member of its block, which allows the two-XOR round.
    bool leavesOneOut() const { return k == blockLength() - 1; }
    bool isOrthogonal(Prime p) const { return isLatin() && (k == 1 || (leavesOneOut() && blockLength() % p == 2 % p)); }

    bool operator==(const Shape&) const = default;
};

/// The paper's triplet for n, by the rule that extends its table to any size and characteristic.
std::optional<Shape> tripletFor(int n, Prime p = 2);

/// Orthogonal over GF(2) for every n from 4. Not in the paper.
Shape paddedShape(int n);

/// The next size with a triplet above n (direction 1) or below it (direction −1).
std::optional<int> nextTripletSize(int n, int direction, Prime p = 2);

std::vector<Shape> tripletsUpTo(int most, Prime p = 2);

} // namespace qbqo
