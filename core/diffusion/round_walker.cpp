#include "round_walker.h"

#include <cassert>
#include <utility>

namespace qbqo {

bool RoundWalker::canWalk(const Construction& construction) {
    const Blueprint& blueprint = construction.blueprint;
    return blueprint.rounds > 0 && blueprint.p == 2 && blueprint.isOrthogonalByRule();
}

RoundWalker::RoundWalker(const Construction& construction)
    : mixedSpan_(construction.shape.k == 1 ? 0 : construction.shape.span), blocks_(construction.shape.blockCount()),
      isHeld_(construction.shape.n), isOddBlock_(blocks_) {
    const Shape& shape = construction.shape;
    assert(canWalk(construction));
    std::vector<Move> moves;
    for (const FirstRow& row : construction.firstRows) {
        Move& move = moves.emplace_back(Move{std::vector<std::uint16_t>(shape.n), std::vector<std::uint16_t>(shape.n)});
        for (int place = 0; place < shape.n; ++place) {
            // The member at a place is the one that the column rot further on leaves out.
            const int column = place < mixedSpan_ ? (place + shape.rot) % mixedSpan_ : place;
            move.toColumn[row[place]] = static_cast<std::uint16_t>(column);
            move.fromColumn[column] = static_cast<std::uint16_t>(row[place]);
        }
    }
    moves_ = std::make_shared<const std::vector<Move>>(std::move(moves));
}

std::optional<int> RoundWalker::blockOf(int column) const {
    return column < mixedSpan_ ? std::optional(column % blocks_) : std::nullopt;
}

// This step is its own inverse.
Ones RoundWalker::mixed(const Ones& columns) {
    for (const int column : columns) {
        isHeld_[column] = 1;
        if (column < mixedSpan_)
            isOddBlock_[column % blocks_] ^= 1;
    }
    Ones result;
    for (const int column : columns) {
        if (column >= mixedSpan_ || isOddBlock_[column % blocks_] == 0)
            result.push_back(column);
    }
    for (const int column : columns) {
        const int block = column % blocks_;
        if (isOddBlock_[block] == 0)
            continue;
        isOddBlock_[block] = 0;
        for (int member = block; member < mixedSpan_; member += blocks_) {
            if (isHeld_[member] == 0)
                result.push_back(member);
        }
    }
    for (const int column : columns)
        isHeld_[column] = 0;
    return result;
}

Ones RoundWalker::forward(Ones x, int round) {
    assert(round >= 1 && round <= rounds());
    for (int& position : x)
        position = columnOf(position, round);
    return mixed(x);
}

Ones RoundWalker::backward(const Ones& y, int round) {
    assert(round >= 1 && round <= rounds());
    Ones x = mixed(y);
    for (int& column : x)
        column = (*moves_)[round - 1].fromColumn[column];
    return x;
}

Ones RoundWalker::toStart(Ones state, int after) {
    for (int round = after; round > 0; --round)
        state = backward(state, round);
    return state;
}

Ones RoundWalker::toEnd(Ones state, int after) {
    for (int round = after + 1; round <= rounds(); ++round)
        state = forward(std::move(state), round);
    return state;
}

} // namespace qbqo
