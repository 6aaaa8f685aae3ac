#include "uniform.h"

#include <algorithm>
#include <cassert>
#include <random>

namespace qbqo {
namespace {

/// The rows that a reflection moves: a draw of odd weight that is not all ones.
std::vector<char> drawOddVector(int length, std::mt19937& random) {
    std::vector<char> bits(length);
    do {
        std::ranges::generate(bits, [&] { return static_cast<char>(random() & 1); });
        if (std::ranges::count(bits, 1) % 2 == 0)
            bits.back() ^= 1;
    } while (std::ranges::count(bits, 0) == 0);
    return bits;
}

// With an even number of rows chosen, adding their sum to each of them is an orthogonal map.
void addSumToEach(std::span<Line> lines, const std::vector<int>& rows) {
    assert(rows.size() % 2 == 0);
    Line sum{};
    for (const int row : rows)
        sum ^= lines[row];
    for (const int row : rows)
        lines[row] ^= sum;
}

} // namespace

// The subgroup method: a uniform matrix of size m − 1, then a map that sends the last unit vector to a uniform one of
// those that it can reach.
BitMatrix uniformMatrix(int n, std::uint32_t seed, const Progress& progress) {
    BitMatrix matrix(n);
    for (int i = 0; i < n; ++i)
        matrix.flip(i, i);
    std::mt19937 random(seed);
    for (int m = 2; m <= n; ++m) {
        progress.report(1.0 * m * m / n / n);
        const std::vector<char> bits = drawOddVector(m, random);
        const auto firstZero = static_cast<int>(std::ranges::find(bits, 0) - bits.begin());
        std::vector<int> moved;
        for (int row = 0; row < m; ++row) {
            if (bits[row] == 1 || row == firstZero)
                moved.push_back(row);
        }
        for (int index = 0; index < stripesFor(m); ++index) {
            const std::span<Line> lines = matrix.stripe(index);
            std::swap(lines[firstZero], lines[m - 1]);
            addSumToEach(lines, moved);
        }
    }
    return matrix;
}

} // namespace qbqo
