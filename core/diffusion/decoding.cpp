// Light words, sought by information-set decoding.

#include "light_words.h"

#include <algorithm>
#include <numeric>
#include <random>

namespace qbqo::diffusion {
namespace {

constexpr int scansPerTask = 8;

/// A generator matrix [I | A] of the code of [I | P], with its columns in another order.
class ReducedGenerator {
public:
    explicit ReducedGenerator(const PackedRows& rows)
        : rest_(rows), ofRow_(rows.count()), ofColumn_(rows.count()), holders_(rows.count()) {
        std::iota(ofRow_.begin(), ofRow_.end(), 0);
        std::iota(ofColumn_.begin(), ofColumn_.end(), rows.count());
    }

    const PackedRows& rest() const { return rest_; }

    /// Trades a random row's column of I for a column of A in which that row has a one.
    void pivot(std::mt19937& random) {
        const int n = rest_.count();
        const auto row = static_cast<int>(random() % n);
        auto column = static_cast<int>(random() % n);
        while (!holdsOne(row, column)) // A word of weight 1 would have ended the search, so there is such a column.
            column = (column + 1) % n;
        const Word bit = Word{1} << (column % wordBits);
        rest_[row][column / wordBits] ^= bit; // The other rows keep this bit, which now stands for the traded column.
        // They are listed with no branch, since the processor would guess half of them wrong.
        int count = 0;
        for (int other = 0; other < n; ++other) {
            holders_[count] = other;
            count += holdsOne(other, column) ? 1 : 0;
        }
        for (const int holder : std::span(holders_).first(count))
            addInto(rest_[holder], rest_[row]);
        rest_[row][column / wordBits] ^= bit;
        std::swap(ofRow_[row], ofColumn_[column]);
    }

    /// The left half, in the first order, of the sum of these rows.
    Ones witnessOf(const std::vector<int>& chosen) const {
        Ones x;
        for (const int row : chosen)
            x.push_back(ofRow_[row]);
        for (const int column : onesIn(rest_.sumOf(chosen)))
            x.push_back(ofColumn_[column]);
        std::erase_if(x, [this](int position) { return position >= rest_.count(); });
        return x;
    }

private:
    bool holdsOne(int row, int column) const {
        return ((rest_[row][column / wordBits] >> (column % wordBits)) & 1) != 0;
    }

    PackedRows rest_;
    std::vector<int> ofRow_;
    std::vector<int> ofColumn_;
    std::vector<int> holders_; ///< Room for the rows that have a one in the pivot's column.
};

void decode(const PackedRows& rows, std::uint32_t seed, Task& task) {
    const int n = rows.count();
    std::mt19937 random(seed);
    ReducedGenerator generator(rows);
    const RowSums::ToWitness toWitness = [&](const std::vector<int>& chosen) { return generator.witnessOf(chosen); };
    for (int scan = 0; scan < scansPerTask; ++scan) {
        const int pivots = scan == 0 ? n : n / 8; // The first scan has to get far from [I | P].
        for (int done = 0; done < pivots; ++done) {
            generator.pivot(random);
            task.spend(n * rows.width());
        }
        const RowSums sums(generator.rest(), 2);
        for (int highest = 1; highest < n; ++highest)
            sums.scanUnder(highest, 2, toWitness, task);
    }
}

} // namespace

void Decoder::run(double work, Search& search) {
    // Pivots are not vectorized, so they count for several times their words.
    constexpr double workPerPivotRow = 40;
    constexpr double mostTasksAtOnce = 256;
    const double n = rows_.count();
    const double each = scansPerTask * workOfChoices(rows_.count(), 2, rows_.width()) +
                        2 * n * n * (workPerPivotRow + 2.0 * static_cast<double>(rows_.width()));
    double left = std::min(work, search.workLeft());
    while (left >= each && !search.isOver()) {
        const auto tasks = static_cast<int>(std::min(left / each, mostTasksAtOnce));
        search.run(tasks, tasks * each, [this](Task& task) { decode(rows_, nextSeed_ + task.index, task); });
        nextSeed_ += tasks;
        left -= tasks * each;
    }
}

} // namespace qbqo::diffusion
