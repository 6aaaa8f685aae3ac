#pragma once

#include "polynomial.h"

namespace qbqo {

/// A polynomial in x of lower degree than the field's.
using Element = Polynomial;

enum class Primitivity { Primitive, NotPrimitive, Unknown };

/// GF(p^m) as polynomials modulo an irreducible one. Nothing here assumes that x generates the field.
class Field {
public:
    /// The paper's field, x^4+x^3+1 over GF(2).
    Field();

    /// Throws InputError unless p is prime and the modulus irreducible and within the limits.
    Field(Prime p, Polynomial modulus);

    Prime characteristic() const { return p_; }
    int degree() const { return degreeOf(modulus_); }
    const Polynomial& modulus() const { return modulus_; }

    /// Both are unknown when p^m − 1 has factors too large to find at once.
    Primitivity primitivity() const { return primitivity_; }
    const std::optional<std::string>& orderOfX() const { return orderOfX_; }

    /// The number of elements, where it fits 64 bits.
    std::optional<std::uint64_t> size() const;
    Element largest() const { return Element(modulus_.size() - 1, p_ - 1); }
    bool holds(const Polynomial& f) const { return f.size() < modulus_.size(); }

    /// 1 added to itself `count` times.
    Element fromCount(std::int64_t count) const;
    Element add(const Element& u, const Element& v) const;
    Element subtract(const Element& u, const Element& v) const;
    Element multiply(const Element& u, const Element& v) const;
    Element divide(const Element& u, const Element& v) const;
    Element powerOfX(std::string_view decimalExponent) const;

    bool operator==(const Field& other) const { return p_ == other.p_ && modulus_ == other.modulus_; }

private:
    Prime p_;
    Polynomial modulus_;
    Primitivity primitivity_ = Primitivity::Unknown;
    std::optional<std::string> orderOfX_;
};

/// Throws InputError when p is not a prime within the limit, or GF(p^m) is past the limits.
void checkFieldSize(Prime p, std::int64_t m, const std::string& option);

} // namespace qbqo
