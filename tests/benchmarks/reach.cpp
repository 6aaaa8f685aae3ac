#include "comparison.h"
#include "core/qbqo.h"

#include <chrono>
#include <cstdio>

namespace qbqo::bench {
namespace {

/// No test or tuning has used these seeds.
constexpr std::uint32_t firstFreshSeed = 900'000;

enum class Layout { AsMade, AsTheAuthorsPrintIt };

/// The paper's C code prints the transpose, with the high bit first.
Construction laidOut(const Blueprint& blueprint, Layout layout) {
    if (layout == Layout::AsMade)
        return Construction(blueprint);
    const int n = blueprint.n;
    const BitMatrix made = buildMatrix(blueprint);
    const auto printed = std::make_shared<BitMatrix>(n);
    for (int row = 0; row < n; ++row) {
        for (int column = 0; column < n; ++column) {
            if (made.at(row, column))
                printed->flip(column, n - 1 - row);
        }
    }
    return Construction({.n = n, .rounds = 0, .imported = printed});
}

void printReachOf(const std::vector<int>& sizes, int rounds, int seeds, Layout layout = Layout::AsMade) {
    int leastFound = seeds;
    std::vector<double> seconds{0};
    for (const int n : sizes) {
        int found = 0;
        for (int index = 0; index < seeds; ++index) {
            const Construction built =
                laidOut({.n = n, .anySize = true, .seed = firstFreshSeed + index, .rounds = rounds}, layout);
            const auto start = std::chrono::steady_clock::now();
            if (findRounds(built).outcome != FoundRounds::Outcome::Found)
                continue;
            ++found;
            seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
        }
        leastFound = std::min(leastFound, found);
    }
    std::ranges::sort(seconds);
    std::printf("| %s%s | %d | %d of %d | %.3f s | %.3f s |\n",
                sizes.size() > 10 ? "each of the paper's" : joined(sizes, ", ").c_str(),
                layout == Layout::AsMade ? "" : ", transposed", rounds, leastFound, seeds, seconds[seconds.size() / 2],
                seconds.back());
    std::fflush(stdout);
}

} // namespace

void printReach() {
    std::printf("| n | Rounds | Found, at the worst n | Median time | Longest |\n| --- | --- | --- | --- | --- |\n");
    std::vector<int> papers;
    for (const Shape& shape : tripletsUpTo(paperLargestSize))
        papers.push_back(shape.n);
    printReachOf(papers, 2, 100);
    printReachOf({54, 98, 238, 242}, 3, 100);
    for (const auto& [n, rounds] :
         {std::pair{162, 4}, {16, 3}, {16, 4}, {32, 4}, {64, 5}, {144, 6}, {256, 6}, {512, 7}})
        printReachOf({n}, rounds, 100);
    printReachOf({256}, 6, 100, Layout::AsTheAuthorsPrintIt);
    printReachOf({5, 6, 7, 9, 10, 11, 13, 14, 15}, 6, 20);
    for (const auto& [n, rounds] : {std::pair{128, 6}, {1024, 7}, {4096, 6}})
        printReachOf({n}, rounds, 10);
    for (const auto& [n, rounds] : {std::pair{32, 5}, {64, 6}, {256, 7}})
        printReachOf({n}, rounds, 4);
}

} // namespace qbqo::bench
