#include "apply.h"

#include "product.h"

#include <bit>
#include <cassert>

namespace qbqo {
namespace {

// M takes the block's sum less x[j + rot] to place R[j]; Mᵀ takes the sum less x[R[j]] to place j + rot.
Vector applyRound(const Shape& shape, const FirstRow& row, bool transposed, const Field& field, const Vector& x) {
    assert(shape.leavesOneOut() && row.size() == x.size());
    const int blocks = shape.blockCount();
    const auto ends = [&](int position) {
        const int column = position < shape.span ? (position + shape.rot) % shape.span : position;
        return transposed ? std::pair(row[position], column) : std::pair(column, row[position]);
    };
    Vector sums(blocks);
    for (int position = 0; position < shape.span; ++position)
        sums[position % blocks] = field.add(sums[position % blocks], x[ends(position).first]);
    Vector y(x.size());
    for (int position = 0; position < shape.n; ++position) {
        const auto [from, to] = ends(position);
        if (position < shape.span)
            y[to] = field.subtract(sums[position % blocks], x[from]);
        else
            y[to] = x[from];
    }
    return y;
}

Vector applyBits(const BitMatrix& bits, bool transposed, const Field& field, const Vector& x,
                 const Progress& progress) {
    Vector y(x.size());
    for (int row = 0; row < bits.size(); ++row) {
        progress.report(1.0 * row / bits.size());
        for (int index = 0; index < wordsFor(bits.size()); ++index) {
            for (Word rest = bits.word(row, index); rest != 0; rest &= rest - 1) {
                const int column = index * wordBits + std::countr_zero(rest);
                if (transposed)
                    y[column] = field.add(y[column], x[row]);
                else
                    y[row] = field.add(y[row], x[column]);
            }
        }
    }
    return y;
}

Vector applyBinary(const Construction& construction, bool transposed, const Field& field, Vector x,
                   const Progress& progress) {
    const Blueprint& blueprint = construction.blueprint;
    if (!blueprint.isMadeOfRounds() || blueprint.isAltered() ||
        !hasBlockRounds(construction.shape, construction.firstRows))
        return applyBits(construction.bits(), transposed, field, x, progress);
    for (int done = 0; done < blueprint.rounds; ++done) {
        progress.report(1.0 * done / blueprint.rounds);
        const int round = transposed ? done : blueprint.rounds - 1 - done;
        x = applyRound(construction.shape, construction.firstRows[round], transposed, field, x);
    }
    return x;
}

// The matrix is zero·J + (one − zero)·P, with J all ones.
Vector apply(const Construction& construction, bool transposed, const Field& field, const Element& zero,
             const Element& one, const Vector& x, const Progress& progress) {
    if (std::ssize(x) != construction.shape.n)
        throw std::invalid_argument("The vector must have n entries.");
    Element total;
    for (const Element& entry : x)
        total = field.add(total, entry);
    const Element offset = field.multiply(zero, total);
    const Element gap = field.subtract(one, zero);
    constexpr double binaryShare = 0.8;
    Vector y = applyBinary(construction, transposed, field, x, progress.part(0, binaryShare));
    const Progress scaling = progress.part(binaryShare, 1);
    for (std::size_t i = 0; i < y.size(); ++i) {
        scaling.report(static_cast<double>(i) / static_cast<double>(y.size()));
        y[i] = field.add(offset, field.multiply(gap, y[i]));
    }
    return y;
}

} // namespace

Vector applyForward(const Construction& construction, const Field& field, const Values& values, const Vector& x,
                    const Progress& progress) {
    return apply(construction, false, field, values.a, values.b, x, progress);
}

Vector applyInverse(const Construction& construction, const Field& field, const Values& values, const Vector& y,
                    const Progress& progress) {
    return apply(construction, true, field, values.c, values.d, y, progress);
}

} // namespace qbqo
