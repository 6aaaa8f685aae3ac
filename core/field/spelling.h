#pragma once

// The grammar shared by polynomials and elements. Private to the core, and not installed.

#include "polynomial.h"

namespace qbqo::spelling {

struct Term {
    bool negative = false;
    std::string coefficient = "1";
    std::string exponent = "0";
};

struct Sum {
    std::string variable;
    std::vector<Term> terms;
};

/// Raised digits, as in x⁴, become ^4.
std::string withCarets(std::string text);

/// Lower-case ASCII with single spaces: LaTeX, raised digits, `**` and Greek letters are rewritten.
std::string normalized(std::string_view text);

/// A decimal, 0x or 0b integer, or a digit tuple such as (0,1,1,1)_2.
std::optional<Polynomial> readInteger(std::string_view text, Prime p);

/// A sum of terms in one variable. Numbers stay text, so that huge ones can be refused cheaply.
std::optional<Sum> readSum(std::string_view text);

/// Numbers parted by commas or spaces, in brackets.
std::optional<std::vector<std::uint64_t>> readList(std::string_view text);

/// Decimal digits as a number; anything that does not fit reads as the largest one.
std::uint64_t saturated(std::string_view digits);

/// The same for a degree: any past the limit reads as maxDegree + 1.
int degreeFrom(std::string_view digits);

} // namespace qbqo::spelling
