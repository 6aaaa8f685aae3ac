// Light words, sought as states with few ones between two rounds.

#include "../construction/product.h"
#include "light_words.h"
#include "round_walker.h"

#include <algorithm>
#include <bit>
#include <cassert>

namespace qbqo::diffusion {
namespace {

/// A state between two rounds.
struct Middle {
    int after = 0;
    Ones ones;
};

/// The rounds that have another after them, nearest the middle first.
std::vector<int> cutsFromTheMiddle(int rounds) {
    assert(rounds >= 1);
    std::vector<int> cuts(rounds - 1);
    std::iota(cuts.begin(), cuts.end(), 1);
    std::ranges::stable_sort(cuts, {}, [rounds](int cut) { return std::abs(2 * cut - rounds); });
    return cuts;
}

// Two ones in one block stay two through that round. These stay two through the round on either side.
void addQuietPairs(const RoundWalker& walker, int n, int cut, std::vector<Middle>& states) {
    constexpr std::size_t mostPairs = 256;
    using Blocks = std::pair<int, int>; // Before the cut, and after it.
    std::vector<std::pair<Blocks, int>> columns;
    for (int column = 0; column < n; ++column) {
        const std::optional<int> before = walker.blockOf(column);
        const std::optional<int> next = walker.blockOf(walker.columnOf(column, cut + 1));
        if (before && next)
            columns.emplace_back(Blocks(*before, *next), column);
    }
    std::ranges::sort(columns);
    const std::size_t limit = states.size() + mostPairs;
    for (std::size_t i = 1; i < columns.size(); ++i) {
        if (states.size() == limit)
            return;
        const auto& [blocks, column] = columns[i];
        const auto& [previousBlocks, previous] = columns[i - 1];
        if (blocks == previousBlocks)
            states.push_back({cut, {previous, column}});
    }
}

double workOfOneWalk(const Shape& shape, int rounds) {
    constexpr double workPerOne = 40;
    double work = shape.n;
    double ones = 2;
    for (int done = 0; done <= rounds / 2 + 1; ++done) {
        ones = std::min<double>(shape.n, ones * shape.k);
        work += 2 * workPerOne * ones;
    }
    return work;
}

} // namespace

void trySparseStates(Search& search) {
    constexpr std::size_t mostCuts = 5;
    constexpr int singles = 64;
    const Shape& shape = search.construction.shape;
    assert(shape.n >= singles);
    const RoundWalker shared(search.construction);
    const std::vector<int> cuts = cutsFromTheMiddle(shared.rounds());
    std::vector<Middle> states{{shared.rounds() / 2, {0}}};
    for (std::size_t i = 0; i < std::min(mostCuts, cuts.size()); ++i)
        addQuietPairs(shared, shape.n, cuts[i], states);
    for (int position = 1; position < singles; ++position)
        states.push_back({shared.rounds() / 2, {shape.n - position}});

    const double each = workOfOneWalk(shape, shared.rounds());
    const auto count =
        static_cast<int>(std::clamp(search.workLeft() / 4 / each, 1.0, static_cast<double>(states.size())));
    search.run(count, count * each, [&](Task& task) {
        RoundWalker walker = shared;
        const auto& [after, ones] = states[task.index];
        const Ones x = walker.toStart(ones, after);
        task.offer(static_cast<int>(x.size() + walker.toEnd(ones, after).size()), x);
    });
}

// Row i of [Dᵀ | rest] holds the x and the x·P of a single one at position i, where D is the product so far.
void tryStatesBetweenRounds(int ones, Search& search) {
    const Shape& shape = search.construction.shape;
    const std::span<const FirstRow> firstRows = search.construction.firstRows;
    const std::size_t width = wordsFor(shape.n);
    for (const int cut : cutsFromTheMiddle(static_cast<int>(firstRows.size()))) {
        if (search.isOver() || workOfChoices(shape.n, ones, 2 * width) > search.workLeft())
            return;
        const PackedRows starts(Product(shape, firstRows.first(cut)).matrix(), true);
        const PackedRows words(starts, PackedRows(Product(shape, firstRows.subspan(cut)).matrix(), false));
        if (ones > 1) {
            const auto toWitness = [&](const std::vector<int>& chosen) { return onesIn(starts.sumOf(chosen)); };
            RowSums(words, ones).scanAll(0, toWitness, search);
            continue;
        }
        search.run(1, workOfChoices(shape.n, 1, 2 * width), [&](Task& task) {
            for (int row = 0; row < shape.n; ++row) {
                int weight = 0;
                for (const Word word : words[row])
                    weight += std::popcount(word);
                if (weight <= task.heaviestWanted())
                    task.offer(weight, onesIn(starts[row]));
            }
        });
    }
}

} // namespace qbqo::diffusion
