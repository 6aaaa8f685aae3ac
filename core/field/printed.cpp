#include "printed.h"

#include "../support/errors.h"
#include "../support/text.h"
#include "order.h"

#include <cassert>

namespace qbqo::spelling {

std::string withoutWrapping(std::string text) {
    const auto cutAt = [&](std::string_view marker) {
        text = trimmed(std::string_view(text).substr(0, text.find(marker)));
    };
    if (contains(text, "decimal")) // Octave's "(decimal 19)", and MATLAB's "(19 decimal)".
        cutAt("(");
    for (const std::string_view marker : {", gf(", ", order=", ", modulus=", ", domain="}) { // galois and SymPy.
        const std::size_t open = text.find('(');
        if (!contains(text, marker) || open > text.find(marker))
            continue;
        text.erase(0, open + 1);
        cutAt(",");
    }
    if (text.ends_with("= 0") || text.ends_with("=0"))
        text.erase(text.rfind('='));
    text.erase(0, text.rfind('=') + 1);
    text.erase(text.find_last_not_of(" ;,&\"'") + 1);
    text.erase(0, text.find_first_not_of(" \"'"));
    if (text.ends_with('.') && !allDigits(std::string_view(text).substr(0, text.size() - 1)))
        text.pop_back();
    replaceAll(text, "#1", "x"); // Mathematica's slot.
    replaceAll(text, "#", "x");
    return text;
}

std::optional<Sum> readPrintedSum(std::string_view text, Prime p, const std::string& option) {
    std::optional<Expression> expression;
    try {
        expression = readExpression(text);
    } catch (const UnusableNumber& number) {
        throw InputError(concat(inQuotes(text), ' ', number.reason), option);
    }
    if (!expression)
        return std::nullopt;
    if (expression->p != 0 && expression->p != p)
        throw InputError(
            concat(inQuotes(text), " is over GF(", expression->p, "), but p is ", p, ". Set p to ", expression->p, "."),
            option);
    Sum sum;
    for (const Monomial& term : expression->terms) {
        const bool lostItsCaret =
            term.symbol.size() > 1 && isDigit(term.symbol[1]) && term.symbol[0] != 'z' && term.symbol[0] != '.';
        if (term.gapDegree > 0 || lostItsCaret ||
            (!term.symbol.empty() && !sum.variable.empty() && sum.variable != term.symbol))
            return std::nullopt;
        if (!term.symbol.empty())
            sum.variable = term.symbol;
        sum.terms.push_back({term.negative, term.coefficient, term.exponent});
    }
    return sum;
}

// Conway's polynomials are compatible: Z(p^d) is Z(p^m) to the power (p^m − 1) / (p^d − 1).
Element gapElement(const Expression& expression, const Field& field) {
    const Prime p = field.characteristic();
    const flint::Integer units = unitCount(p, field.degree());
    Element total;
    for (const Monomial& term : expression.terms) {
        flint::Integer exponent;
        fmpz_set_str(exponent, term.exponent.c_str(), 10);
        if (term.gapDegree > 0) {
            assert(field.degree() % term.gapDegree == 0);
            fmpz_mul(exponent, exponent, units);
            fmpz_divexact(exponent, exponent, unitCount(p, term.gapDegree));
            fmpz_mod(exponent, exponent, units);
        }
        const Element coefficient = field.fromCount(static_cast<std::int64_t>(saturated(term.coefficient) % p));
        const Element value = field.multiply(coefficient, field.powerOfX(exponent.text()));
        total = term.negative ? field.subtract(total, value) : field.add(total, value);
    }
    return total;
}

} // namespace qbqo::spelling
