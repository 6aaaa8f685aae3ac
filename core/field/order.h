#pragma once

// The multiplicative order of x. Private to core/field, and not installed.

#include "field.h"
#include "flint_handles.h"

namespace qbqo {

struct OrderOfX {
    Primitivity primitivity = Primitivity::Unknown;
    std::optional<std::string> decimal;
};

/// p^m − 1, the number of non-zero elements of GF(p^m).
flint::Integer unitCount(Prime p, int m);

Polynomial raiseX(flint::Integer exponent, const Polynomial& modulus, Prime p);

/// Spends a bounded effort on the factors of p^m − 1, and says so when that does not settle the order.
OrderOfX findOrderOfX(const Polynomial& modulus, Prime p);

} // namespace qbqo
