#pragma once

#include "../field/field.h"
#include "orthogonality.h"

namespace qbqo {

/// The values that stand for 0 and 1 in P_{a,b}, and in its inverse P_{c,d}, which is Pᵀ relabelled.
struct Values {
    Element a, b, c, d;
};

/// P_{a,b} has no inverse when b + (n − 1)·a = 0.
bool isSingular(const Field& field, int n, const Element& a, const Element& b);

/// Throws InputError when a or b is zero or outside the field, when they are equal, or for a singular pair.
void checkValues(const Field& field, int n, const Element& a, const Element& b);

/// Finds c and d. Throws as that check does.
Values solveValues(const Field& field, int n, const Element& a, const Element& b);

/// How often each product occurs in one entry of P_{a,b}·P_{c,d}.
struct PairCounts {
    int ac = 0, ad = 0, bc = 0, bd = 0;
    bool operator==(const PairCounts&) const = default;
};

/// For entry.row of P_{a,b} against entry.column of P_{c,d}.
PairCounts countPairs(const BitMatrix& matrix, Cell entry);
Element sumOfPairs(const Field& field, const Values& values, const PairCounts& counts);

/// Whether P_{a,b}·P_{c,d} = I, given the outcome of checking these bits.
bool verifyInverse(const BitMatrix& matrix, const Orthogonality& orthogonality, const Field& field,
                   const Values& values);

} // namespace qbqo
