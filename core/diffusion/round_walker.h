#pragma once

// Private to the core, and not installed.

#include "trail.h"

namespace qbqo {

/// Takes a sparse vector through single rounds, at a cost that follows its ones. A round moves each one to a column,
/// and then complements every block that holds an odd number. Results are in no order, and rounds count from 1.
/// Copies share their tables, and each thread needs its own.
class RoundWalker {
public:
    /// Whether P is a product of orthogonal rounds over GF(2), with no flips.
    static bool canWalk(const Construction& construction);

    explicit RoundWalker(const Construction& construction);

    int rounds() const { return static_cast<int>(moves_->size()); }

    Ones forward(Ones x, int round);
    Ones backward(const Ones& y, int round);

    /// From the state after a round, out to x and to x·P.
    Ones toStart(Ones state, int after);
    Ones toEnd(Ones state, int after);

    int columnOf(int position, int round) const { return (*moves_)[round - 1].toColumn[position]; }

    /// None for a column that passes through.
    std::optional<int> blockOf(int column) const;

private:
    struct Move {
        std::vector<std::uint16_t> toColumn;
        std::vector<std::uint16_t> fromColumn;
    };

    Ones mixed(const Ones& columns);

    int mixedSpan_;
    int blocks_;
    std::shared_ptr<const std::vector<Move>> moves_;
    /// All zero between calls.
    std::vector<char> isHeld_;
    std::vector<char> isOddBlock_;
};

} // namespace qbqo
