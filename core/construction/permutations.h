#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace qbqo {

/// The first row of a Latin rectangle. It is a permutation of 0…n − 1, unless an experiment repeats an entry.
using FirstRow = std::vector<int>;

/// The successive results of permutation(n) on numpy.random.RandomState(seed). Frozen: a seed keeps its matrix for
/// ever.
std::vector<FirstRow> seededPermutations(int n, std::uint32_t seed, int count);

/// The three first rows of the paper's 8×8 example.
std::vector<FirstRow> paperPermutations();

/// The first position whose entry occurred before. Entries must be below the row's length.
std::optional<int> firstRepeat(const FirstRow& row);

bool arePermutations(std::span<const FirstRow> rows);

} // namespace qbqo
