#pragma once

#include "construction.h"

namespace qbqo {

using Vector = std::vector<Element>;

/// P_{a,b}·x. Block rounds take O(r·n) additions and O(n) products; experiments and imports go by the bits.
Vector applyForward(const Construction& construction, const Field& field, const Values& values, const Vector& x,
                    const Progress& progress = {});

/// P_{c,d}·y, in the same way.
Vector applyInverse(const Construction& construction, const Field& field, const Values& values, const Vector& y,
                    const Progress& progress = {});

} // namespace qbqo
