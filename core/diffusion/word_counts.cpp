// countWordsByWeight: the weight enumerator of the code with generator [I | P].

#include "../support/errors.h"
#include "../support/text.h"
#include "row_sums.h"

#include <bit>

namespace qbqo {
namespace {

/// Coefficients by half the weight. They wrap at 2^64, which does no harm to results that fit.
using Enumerator = std::vector<std::uint64_t>;

/// Counts the words up to a weight that have fewer ones among the rows chosen than in their sum, or as many.
struct LightWordCounter {
    const diffusion::PackedRows& rows;
    bool countsTies;
    Enumerator& counts;

    void extend(Word sum, int chosen, int firstFree) const {
        const int rest = std::popcount(sum);
        const int half = (chosen + rest) / 2;
        if (half < std::ssize(counts) && (chosen < rest || (chosen == rest && countsTies)))
            ++counts[half];
        if (chosen + 1 >= std::ssize(counts))
            return;
        for (int row = firstFree; row < rows.count(); ++row)
            extend(sum ^ rows[row][0], chosen + 1, row + 1);
    }
};

/// yʲ·(1 − y)²ʲ·(1 + y)ⁿ⁻⁴ʲ
Enumerator gleasonTerm(int n, int j) {
    Enumerator term(n + 1);
    term[j] = 1;
    for (int factor = 0; factor < n - 2 * j; ++factor) {
        for (int power = n; power > 0; --power) {
            if (factor < 2 * j)
                term[power] -= term[power - 1];
            else
                term[power] += term[power - 1];
        }
    }
    return term;
}

} // namespace

// By Gleason's theorem, the counts of a self-dual code are a sum of the terms for j up to n/4. Term j starts at
// weight 2j, so the counts up to weight n/2 settle them all.
std::vector<std::uint64_t> countWordsByWeight(const Construction& construction) {
    const int n = construction.shape.n;
    if (const std::string reason = whyNoBranchNumber(construction); !reason.empty())
        throw InputError(reason);
    if (!construction.orthogonality.holds())
        throw InputError("Words are counted only for an orthogonal matrix.");
    if (n > maxWordCountSize)
        throw InputError(concat("Words are counted up to n = ", maxWordCountSize, "."), "n");
    Enumerator light(n / 4 + 1);
    for (const bool transposed : {false, true}) {
        const diffusion::PackedRows rows(construction.bits(), transposed);
        LightWordCounter{.rows = rows, .countsTies = !transposed, .counts = light}.extend(0, 0, 0);
    }

    std::vector<std::uint64_t> counts(2 * n + 1);
    for (int j = 0; j < std::ssize(light); ++j) {
        const std::uint64_t missing = light[j] - counts[2 * j];
        const Enumerator term = gleasonTerm(n, j);
        for (int half = 0; half <= n; ++half)
            counts[2 * half] += missing * term[half];
    }
    return counts;
}

} // namespace qbqo
