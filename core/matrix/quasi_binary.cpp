#include "quasi_binary.h"

#include "../field/notation.h"
#include "../field/parse.h"
#include "../support/errors.h"

#include <bit>
#include <cassert>

namespace qbqo {
namespace {

Element rowSum(const Field& field, int n, const Element& a, const Element& b) {
    return field.add(b, field.multiply(field.fromCount(n - 1), a));
}

void checkValue(const Field& field, const Element& value, const std::string& name) {
    if (value.empty() || !field.holds(value))
        throw InputError(concat(name, " cannot be ", shortened(elementText(value, field)),
                                ": it must be a non-zero element of ", fieldName(field), ", from ", nonZeroRange(field),
                                "."),
                         name);
}

} // namespace

bool isSingular(const Field& field, int n, const Element& a, const Element& b) {
    return rowSum(field, n, a, b).empty();
}

void checkValues(const Field& field, int n, const Element& a, const Element& b) {
    checkValue(field, a, "a");
    checkValue(field, b, "b");
    if (a == b)
        throw InputError(concat("a and b are both ", shortened(elementText(a, field)),
                                ", but must be different. Choose two of ", nonZeroRange(field), "."),
                         "b");
    if (isSingular(field, n, a, b)) {
        const std::string wayOut = field.size() == 3 ? "Choose another n, or a larger field." : "Change a or b.";
        throw InputError(concat("a = ", shortened(elementText(a, field)), " and b = ", shortened(elementText(b, field)),
                                " are a singular pair for n = ", n, ": b + (n - 1)a is 0 in ", fieldName(field),
                                ", so the matrix has no inverse. ", wayOut),
                         "b");
    }
}

Values solveValues(const Field& field, int n, const Element& a, const Element& b) {
    checkValues(field, n, a, b);
    const Element gap = field.subtract(b, a);
    const Element c = field.divide(field.subtract({}, a), field.multiply(gap, rowSum(field, n, a, b)));
    return {a, b, c, field.add(c, field.divide({1}, gap))};
}

PairCounts countPairs(const BitMatrix& matrix, Cell entry) {
    assert(entry.row >= 0 && entry.row < matrix.size() && entry.column >= 0 && entry.column < matrix.size());
    PairCounts counts;
    for (int index = 0; index < wordsFor(matrix.size()); ++index) {
        const Word left = matrix.word(entry.row, index);
        const Word right = matrix.word(entry.column, index); // A column of Pᵀ is a row of P.
        counts.ad += std::popcount(~left & right);
        counts.bc += std::popcount(left & ~right);
        counts.bd += std::popcount(left & right);
    }
    counts.ac = matrix.size() - counts.ad - counts.bc - counts.bd;
    return counts;
}

Element sumOfPairs(const Field& field, const Values& values, const PairCounts& counts) {
    const auto term = [&](int count, const Element& u, const Element& v) {
        return field.multiply(field.fromCount(count), field.multiply(u, v));
    };
    return field.add(field.add(term(counts.ac, values.a, values.c), term(counts.ad, values.a, values.d)),
                     field.add(term(counts.bc, values.b, values.c), term(counts.bd, values.b, values.d)));
}

// Once P·Pᵀ = I, the four counts are the same modulo p all along the diagonal, and the same everywhere off it.
// So one entry of each kind, summed in the field, settles all n².
bool verifyInverse(const BitMatrix& matrix, const Orthogonality& orthogonality, const Field& field,
                   const Values& values) {
    return orthogonality.holds() && sumOfPairs(field, values, countPairs(matrix, {0, 0})) == Element{1} &&
           (matrix.size() == 1 || sumOfPairs(field, values, countPairs(matrix, {0, 1})).empty());
}

} // namespace qbqo
