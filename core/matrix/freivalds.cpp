#include "freivalds.h"

#include "stripes.h"

#include <bit>
#include <cassert>
#include <cmath>
#include <random>

namespace qbqo {
namespace {

/// Over GF(2) one word carries 64 independent trials.
struct BitLanes {
    static Word add(Word u, Word v) { return u ^ v; }
    static Word reduce(Word u) { return u; }
};

/// 65,536 residues below 2^31 cannot overflow a word, so sums are reduced only at the end.
struct Residues {
    Prime p;
    static Word add(Word u, Word v) { return u + v; }
    Word reduce(Word u) const { return u % p; }
};

using ByteTables = std::array<std::array<Word, 256>, sizeof(Word)>;

// Takes the 64 columns of one word through both products, a byte at a time, by the method of the Four Russians.
template <class Ring>
void addWordColumns(std::span<const Word> words, const Ring& ring, const std::vector<Word>& x, std::vector<Word>& sum) {
    assert(words.size() == x.size() && sum.size() == x.size());
    // First, each byte's table sums x over the rows that have each pattern in that byte.
    ByteTables tables{};
    for (std::size_t row = 0; row < words.size(); ++row) {
        Word cells = words[row];
        const Word value = x[row];
        for (auto& table : tables) {
            table[cells & 0xFF] = ring.add(table[cells & 0xFF], value);
            cells >>= 8;
        }
    }
    // Those sums give the eight entries of Pᵀ·x, and the table then becomes the sum of those for each pattern.
    for (auto& table : tables) {
        std::array<Word, 8> transposedProduct{};
        for (unsigned pattern = 1; pattern < 256; ++pattern) {
            for (unsigned rest = pattern; rest != 0; rest &= rest - 1) {
                Word& entry = transposedProduct[std::countr_zero(rest)];
                entry = ring.add(entry, table[pattern]);
            }
        }
        table[0] = 0;
        for (unsigned pattern = 1; pattern < 256; ++pattern) {
            const Word ofLowestBit = ring.reduce(transposedProduct[std::countr_zero(pattern)]);
            const Word ofOtherBits = table[pattern & (pattern - 1)];
            table[pattern] = ring.add(ofOtherBits, ofLowestBit);
        }
    }

    // Last, each row looks up its share of P·(Pᵀ·x).
    for (std::size_t row = 0; row < words.size(); ++row) {
        Word cells = words[row];
        Word total = sum[row];
        for (const auto& table : tables) {
            total = ring.add(total, table[cells & 0xFF]);
            cells >>= 8;
        }
        sum[row] = total;
    }
}

template <class Ring>
std::optional<int> runTrial(const Stripes& stripes, const Ring& ring, const Progress& progress) {
    std::random_device entropy;
    std::seed_seq seed{entropy(), entropy(), entropy(), entropy()};
    std::mt19937_64 random(seed);
    std::vector<Word> x(stripes.size());
    for (Word& entry : x)
        entry = ring.reduce(random());

    std::vector<std::vector<Word>> sums(stripes.workers(), std::vector<Word>(x.size()));
    std::vector<std::vector<Word>> wordColumns(stripes.workers(), std::vector<Word>(x.size() * lineWords));
    stripes.visit(progress, [&](int, std::span<const Line> lines, int worker) {
        // A large stripe outgrows the cache, so it is read once, into runs that each fit.
        const std::span<Word> words = wordColumns[worker];
        for (std::size_t row = 0; row < lines.size(); ++row) {
            for (std::size_t index = 0; index < lineWords; ++index)
                words[index * lines.size() + row] = lines[row].words[index];
        }
        for (std::size_t index = 0; index < lineWords; ++index)
            addWordColumns(words.subspan(index * lines.size(), lines.size()), ring, x, sums[worker]);
    });
    for (int row = 0; row < stripes.size(); ++row) {
        Word total = 0;
        for (const std::vector<Word>& sum : sums)
            total = ring.add(total, sum[row]);
        if (ring.reduce(total) != x[row])
            return row;
    }
    return std::nullopt;
}

} // namespace

std::optional<int> findWrongRow(const BitMatrix& matrix, Prime p, const Progress& progress) {
    if (p == 2)
        return runTrial(matrix, BitLanes{}, progress);
    constexpr double certaintyBits = 32; // Each trial misses a wrong row with a chance of 1/p.
    const int trials = static_cast<int>(certaintyBits / std::log2(p)) + 1;
    for (int trial = 0; trial < trials; ++trial) {
        if (const std::optional<int> row = runTrial(matrix, Residues{p}, progress.step(trial, trials)))
            return row;
    }
    return std::nullopt;
}

} // namespace qbqo
