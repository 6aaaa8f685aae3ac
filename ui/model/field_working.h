#pragma once

#include "core/matrix/quasi_binary.h"
#include "look.h"

namespace qbqo {

struct NamedElement {
    QString name; ///< Such as "a" or "bd".
    Element value;
};

std::array<NamedElement, 2> operandsOf(Operands operands, const Values& values, const Field& field);

/// coefficient·x^shift, by which a line of working multiplies a polynomial.
struct Multiplier {
    std::uint32_t coefficient = 1;
    int shift = 0;

    Polynomial times(const Polynomial& f, Prime p) const;
};

/// A product in the field as it is done by hand: long multiplication, and then long division by the modulus.
class LongProduct {
public:
    LongProduct(const Element& u, const Element& v, const Field& field);

    /// The terms of v, lowest first.
    const std::vector<Multiplier>& partials() const { return partials_; }
    const Polynomial& unreduced() const { return unreduced_; }

    /// The multiples of the modulus that are taken off, highest first.
    const std::vector<Multiplier>& reductions() const { return reductions_; }
    Polynomial remainderAfter(int steps) const;

private:
    void takeOff(Polynomial& rest, const Multiplier& step) const;

    const Field& field_;
    std::vector<Multiplier> partials_;
    Polynomial unreduced_;
    std::vector<Multiplier> reductions_;
};

/// 1, x, x², … up to the last before they repeat or reach 0. For small fields.
std::vector<Element> powersOfX(const Field& field);

} // namespace qbqo
