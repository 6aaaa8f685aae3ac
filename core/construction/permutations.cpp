#include "permutations.h"

#include "twister.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstring>
#include <numeric>
#include <utility>

namespace qbqo {

std::vector<FirstRow> seededPermutations(int n, std::uint32_t seed, int count) {
    assert(n >= 1 && count >= 0);
    Twister twister(seed);
    std::span<const std::uint32_t> draws;
    std::vector<std::uint32_t> partners(n);
    std::vector<FirstRow> rows(count);
    for (FirstRow& row : rows) {
        // A rejected draw is overwritten by the next one: a branch here would be mispredicted a quarter of the time.
        for (auto place = static_cast<std::uint32_t>(n - 1); place > 0;) {
            const std::uint32_t mask = std::bit_ceil(place + 1) - 1;
            if (draws.empty())
                draws = twister.nextBlock();
            std::size_t used = 0;
            while (used < draws.size() && place > mask / 2) { // Until the draws run out, or a smaller mask will do.
                const std::uint32_t draw = draws[used++] & mask;
                partners[place] = draw;
                place -= draw <= place ? 1 : 0;
            }
            draws = draws.subspan(used);
        }
        row.resize(n);
        std::iota(row.begin(), row.end(), 0);
        for (int place = n - 1; place > 0; --place)
            std::swap(row[place], row[partners[place]]);
    }
    return rows;
}

std::vector<FirstRow> paperPermutations() {
    return {{6, 5, 4, 3, 1, 7, 0, 2}, {3, 6, 1, 7, 4, 2, 0, 5}, {4, 2, 5, 6, 3, 1, 0, 7}};
}

std::optional<int> firstRepeat(const FirstRow& row) {
    std::vector<char> seen(row.size());
    char* const marks = seen.data();
    for (const int entry : row) // With no branch, as nearly every row is a permutation.
        marks[entry] = 1;
    if (std::memchr(marks, 0, seen.size()) == nullptr)
        return std::nullopt;
    int position = 0;
    while (marks[row[position]] != 0) { // Each entry clears its mark, so a repeated one finds it gone.
        marks[row[position]] = 0;
        ++position;
    }
    return position;
}

bool arePermutations(std::span<const FirstRow> rows) {
    return std::ranges::none_of(rows, [](const FirstRow& row) { return firstRepeat(row).has_value(); });
}

} // namespace qbqo
