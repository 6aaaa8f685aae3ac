#include "working.h"

#include "../support/errors.h"
#include "../support/text.h"

#include <algorithm>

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

void checkFactor(const Element& factor, const Field& field) {
    if (factor.empty())
        return;
    if (!field.holds(factor) || factor.back() == 0 || std::ranges::max(factor) >= field.characteristic())
        throw InputError("Both factors must be elements of the field.");
}

} // namespace

Polynomial Multiplier::times(const Polynomial& f, Prime p) const {
    if (shift < 0 || shift > maxDegree || p < 2)
        throw InputError(concat("A multiplier needs a shift from 0 to ", maxDegree, ", and a prime p."));
    Polynomial product;
    addMultiple(product, f, *this, p);
    return product;
}

LongProduct::LongProduct(const Element& u, const Element& v, const Field& field)
    : p_(field.characteristic()), modulus_(field.modulus()) {
    checkFactor(u, field);
    checkFactor(v, field);
    for (int power = 0; power < std::ssize(v); ++power) {
        if (v[power] == 0)
            continue;
        partials_.push_back({v[power], power});
        addMultiple(unreduced_, u, partials_.back(), p_);
    }
    Polynomial rest = unreduced_;
    while (!field.holds(rest)) {
        reductions_.push_back({rest.back(), degreeOf(rest) - field.degree()}); // The modulus is monic.
        takeOff(rest, reductions_.back());
    }
}

void LongProduct::takeOff(Polynomial& rest, const Multiplier& step) const {
    addMultiple(rest, modulus_, {p_ - step.coefficient, step.shift}, p_);
}

Polynomial LongProduct::remainderAfter(int steps) const {
    if (steps < 0 || steps > std::ssize(reductions_))
        throw InputError(concat("The steps of this reduction run from 0 to ", reductions_.size(), "."));
    Polynomial rest = unreduced_;
    for (int step = 0; step < steps; ++step)
        takeOff(rest, reductions_[step]);
    return rest;
}

std::vector<Element> powersOfX(const Field& field) {
    if (field.size().value_or(UINT64_MAX) > maxListedFieldSize)
        throw InputError(concat("The powers of x are listed for up to ", maxListedFieldSize, " elements."), "m");
    const Element x = field.powerOfX("1");
    std::vector<Element> powers{{1}};
    for (Element next = x; !next.empty() && next != powers.front(); next = field.multiply(next, x))
        powers.push_back(next);
    return powers;
}

} // namespace qbqo
