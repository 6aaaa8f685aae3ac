#include "field_working.h"

namespace qbqo {
namespace {

void addMultiple(Polynomial& sum, const Polynomial& f, const Multiplier& by, Prime p) {
    sum.resize(std::max(sum.size(), f.size() + by.shift));
    for (std::size_t i = 0; i < f.size(); ++i) {
        if (f[i] != 0)
            sum[i + by.shift] =
                static_cast<std::uint32_t>((sum[i + by.shift] + std::uint64_t{f[i]} * by.coefficient) % p);
    }
    dropLeadingZeros(sum);
}

} // namespace

std::array<NamedElement, 2> operandsOf(Operands operands, const Values& values, const Field& field) {
    const NamedElement a{"a", values.a};
    const NamedElement b{"b", values.b};
    const NamedElement c{"c", values.c};
    const NamedElement d{"d", values.d};
    const auto product = [&](const NamedElement& u, const NamedElement& v) {
        return NamedElement{u.name + v.name, field.multiply(u.value, v.value)};
    };
    switch (operands) {
    case Operands::AC: return {a, c};
    case Operands::AD: return {a, d};
    case Operands::BC: return {b, c};
    case Operands::BD: return {b, d};
    case Operands::AcBd: return {product(a, c), product(b, d)};
    case Operands::AdBc: return {product(a, d), product(b, c)};
    case Operands::AB: break;
    }
    return {a, b};
}

Polynomial Multiplier::times(const Polynomial& f, Prime p) const {
    Polynomial product;
    addMultiple(product, f, *this, p);
    return product;
}

LongProduct::LongProduct(const Element& u, const Element& v, const Field& field) : field_(field) {
    for (int power = 0; power < std::ssize(v); ++power) {
        if (v[power] != 0)
            addMultiple(unreduced_, u, partials_.emplace_back(Multiplier{v[power], power}), field.characteristic());
    }
    for (Polynomial rest = unreduced_; !field.holds(rest);) // The modulus is monic.
        takeOff(rest, reductions_.emplace_back(Multiplier{rest.back(), degreeOf(rest) - field.degree()}));
}

void LongProduct::takeOff(Polynomial& rest, const Multiplier& step) const {
    const Prime p = field_.characteristic();
    addMultiple(rest, field_.modulus(), {p - step.coefficient, step.shift}, p);
}

Polynomial LongProduct::remainderAfter(int steps) const {
    Polynomial rest = unreduced_;
    for (int step = 0; step < steps; ++step)
        takeOff(rest, reductions_[step]);
    return rest;
}

std::vector<Element> powersOfX(const Field& field) {
    const Element x = field.powerOfX("1");
    std::vector<Element> powers{{1}};
    for (Element next = x; !next.empty() && next != powers.front(); next = field.multiply(next, x))
        powers.push_back(next);
    return powers;
}

} // namespace qbqo
