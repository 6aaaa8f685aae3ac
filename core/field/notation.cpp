#include "notation.h"

#include "../support/text.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <map>

namespace qbqo {
namespace {

constexpr std::uint64_t maxPowerFieldSize = 65536;

// Baby steps and giant steps, so that a label costs hundreds of products and not tens of thousands.
std::uint64_t logarithm(Element element, const Field& field) {
    assert(!element.empty() && field.primitivity() == Primitivity::Primitive); // Or the search would never end.
    const auto stride = static_cast<std::uint64_t>(std::sqrt(static_cast<double>(field.size().value_or(1))));
    const Element x = field.powerOfX("1");
    std::map<Element, std::uint64_t> babySteps;
    Element power{1};
    for (std::uint64_t i = 0; i < stride; ++i) {
        babySteps.emplace(power, i);
        power = field.multiply(power, x);
    }
    const Element giantStep = field.divide({1}, power);
    for (std::uint64_t base = 0;; base += stride) {
        if (const auto found = babySteps.find(element); found != babySteps.end())
            return base + found->second;
        element = field.multiply(element, giantStep);
    }
}

std::string digitsText(Element digits, const Field& field) {
    digits.resize(field.degree());
    std::ranges::reverse(digits);
    if (field.characteristic() == 2)
        return concat("0b", joined(digits, ""));
    return concat('(', joined(digits, ","), ")_", field.characteristic());
}

} // namespace

bool hasPowerNotation(const Field& field) {
    return field.primitivity() == Primitivity::Primitive &&
           field.size().value_or(maxPowerFieldSize + 1) <= maxPowerFieldSize;
}

std::string hexText(const Polynomial& f, Prime p) {
    std::string digits = integerText(f, p, 16);
    for (char& digit : digits) {
        if (isLetter(digit))
            digit = static_cast<char>(digit - 'a' + 'A');
    }
    return concat("0x", digits);
}

std::string elementText(const Element& element, const Field& field, Notation notation) {
    switch (notation) {
    case Notation::Hex: return hexText(element, field.characteristic());
    case Notation::Binary: return digitsText(element, field);
    case Notation::Terms: return polynomialText(element);
    case Notation::Power:
        if (!element.empty() && hasPowerNotation(field))
            return concat("α^", logarithm(element, field));
        break;
    case Notation::Integer: break;
    }
    return integerText(element, field.characteristic());
}

} // namespace qbqo
