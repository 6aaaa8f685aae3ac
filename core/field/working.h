#pragma once

// The field's arithmetic step by step, as it is done by hand.

#include "field.h"

namespace qbqo {

/// coefficient·x^shift, by which a line of working multiplies a polynomial.
struct Multiplier {
    std::uint32_t coefficient = 1;
    int shift = 0;

    /// Throws InputError for a shift outside 0 to maxDegree, and for p below 2.
    Polynomial times(const Polynomial& f, Prime p) const;
};

/// A product in the field as it is done by hand: long multiplication, and then long division by the modulus.
class LongProduct {
public:
    /// Throws InputError unless both are elements of the field.
    LongProduct(const Element& u, const Element& v, const Field& field);

    /// The terms of v, lowest first.
    const std::vector<Multiplier>& partials() const { return partials_; }
    const Polynomial& unreduced() const { return unreduced_; }

    /// The multiples of the modulus that are taken off, highest first.
    const std::vector<Multiplier>& reductions() const { return reductions_; }

    /// What is left after so many of them. Throws InputError when there are not that many.
    Polynomial remainderAfter(int steps) const;

private:
    void takeOff(Polynomial& rest, const Multiplier& step) const;

    Prime p_;
    Polynomial modulus_;
    std::vector<Multiplier> partials_;
    Polynomial unreduced_;
    std::vector<Multiplier> reductions_;
};

constexpr std::uint64_t maxListedFieldSize = 65536;

/// 1, x, x², … up to the last before they repeat or reach 0. Throws InputError past maxListedFieldSize elements.
std::vector<Element> powersOfX(const Field& field);

} // namespace qbqo
