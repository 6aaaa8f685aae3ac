#include "permutations.h"

#include <bit>
#include <numeric>
#include <random>

namespace qbqo {
namespace {

// std::mt19937 with its state in 32-bit words, which vectorize twice as well as the standard's uint_fast32_t.
using Standard = std::mt19937;
using Twister =
    std::mersenne_twister_engine<std::uint32_t, Standard::word_size, Standard::state_size, Standard::shift_size,
                                 Standard::mask_bits, Standard::xor_mask, Standard::tempering_u, Standard::tempering_d,
                                 Standard::tempering_s, Standard::tempering_b, Standard::tempering_t,
                                 Standard::tempering_c, Standard::tempering_l, Standard::initialization_multiplier>;

} // namespace

std::vector<FirstRow> seededPermutations(int n, std::uint32_t seed, int count) {
    Twister twister(seed);
    std::vector<std::uint32_t> partners(n);
    std::vector<FirstRow> rows(count);
    for (FirstRow& row : rows) {
        // A rejected draw is overwritten by the next one: a branch here would be mispredicted a quarter of the time.
        for (auto place = static_cast<std::uint32_t>(n - 1); place > 0;) {
            const std::uint32_t mask = std::bit_ceil(place + 1) - 1;
            while (place > mask / 2) {
                const std::uint32_t draw = twister() & mask;
                partners[place] = draw;
                place -= draw <= place ? 1 : 0;
            }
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
    for (std::size_t position = 0; position < row.size(); ++position) {
        if (seen[row[position]]++ != 0)
            return static_cast<int>(position);
    }
    return std::nullopt;
}

} // namespace qbqo
