#pragma once

// Field elements and polynomials as algebra systems print them. Private to the core, and not installed.

#include "polynomial.h"

namespace qbqo::spelling {

struct Monomial {
    bool negative = false;
    std::string coefficient = "1";
    std::string symbol; ///< Empty for a constant.
    std::string exponent = "0";
    int gapDegree = 0; ///< d, when the symbol is GAP's generator Z(p^d).
};

struct Expression {
    std::vector<Monomial> terms; ///< Highest power first, and none for zero.
    Prime p = 0;                 ///< Where the text itself names the characteristic, as Mod(1, 2) does.
    std::string modulus;         ///< And the polynomial, as Mod(x, x^2 + x + 1) does.

    /// One spelling for each value, such as "z4^2 + 1".
    std::string text() const;
    bool isConstant() const { return terms.empty() || terms.front().symbol.empty(); }
};

/// A number that was read, but is no element of any field.
struct UnusableNumber {
    std::string reason;
};

/// Takes normalized() text. Throws UnusableNumber for a fraction or a float that may have been rounded.
///
///     sum      = [sign] product {sign product} ["mod" number]
///     product  = power {["*"] power}
///     power    = atom ["^" exponent]
///     atom     = number | symbol | name "(" arguments ")" | "(" sum ")"
std::optional<Expression> readExpression(std::string_view text);

/// The same, for a caller to whom such a number is just no expression.
std::optional<Expression> readPrintable(std::string_view text);

struct PrimePower {
    Prime p = 0;
    int degree = 0;
};

std::optional<PrimePower> asPrimePower(std::string_view decimal);

} // namespace qbqo::spelling
