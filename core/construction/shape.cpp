#include "shape.h"

#include "../matrix/bit_matrix.h"

#include <cassert>

namespace qbqo {

std::optional<Shape> tripletFor(int n, Prime p) {
    // Over GF(2), t = n is orthogonal too, but its products are only permutation matrices and their complements.
    const int longest = p == 2 ? n - 1 : n;
    int least = 0;
    for (int divisor = 1; divisor <= n / divisor; ++divisor) {
        if (n % divisor != 0)
            continue;
        for (const int t : {divisor, n / divisor}) {
            if (t > 2 && t <= longest && t % p == 2 % p && (least == 0 || t < least))
                least = t;
        }
    }
    if (least == 0)
        return std::nullopt;
    return Shape{n, least - 1, n / least};
}

Shape paddedShape(int n) {
    return {n, 3, n / 4, n / 4 * 4};
}

std::optional<int> nextTripletSize(int n, int direction, Prime p) {
    assert(direction != 0);
    if (p > maxSize)
        return std::nullopt;
    for (int size = n + direction; size <= maxSize; size += direction) {
        if (direction < 0 && size < minSize)
            break;
        if (tripletFor(size, p))
            return size;
    }
    return std::nullopt;
}

std::vector<Shape> tripletsUpTo(int most, Prime p) {
    std::vector<Shape> shapes;
    for (int n = minSize; n <= most; ++n) {
        if (const std::optional<Shape> shape = tripletFor(n, p))
            shapes.push_back(*shape);
    }
    return shapes;
}

} // namespace qbqo
