#include "expression.h"

#include "../support/scanning.h"
#include "flint_handles.h"
#include "number_text.h"
#include "spelling.h"

#include <algorithm>
#include <flint/ulong_extras.h>
#include <limits>

namespace qbqo::spelling {
namespace {

constexpr int maxExpressionDepth = 32;

struct NoExpression {};

Expression constantOf(const std::string& decimal) {
    if (decimal == "0")
        return {};
    return Expression{{{.coefficient = decimal}}};
}

bool isOneOf(std::string_view name, std::initializer_list<std::string_view> names) {
    return std::ranges::find(names, name) != names.end();
}

/// Such as np.int64 or F.from_integer: a call that only gives a number its type.
bool isTypeName(std::string_view name) {
    name = name.substr(name.rfind('.') + 1);
    const std::string_view stem = name.substr(0, name.find_last_not_of("0123456789_") + 1);
    return isOneOf(stem, {"int", "uint", "intc", "long", "longlong", "float", "double", "single", "bool", "logical",
                          "str", "integer", "mpz", "fmpz", "zz", "from_integer", "fetch_int"});
}

/// By its first byte in UTF-8.
bool startsGreekLetter(char c) {
    return c == '\xCE' || c == '\xCF';
}

bool isSymbolName(std::string_view name) {
    if (name.ends_with(".1")) // Magma's first generator of a named field.
        return true;
    const std::string_view stem = name.substr(0, name.find_last_not_of("0123456789_") + 1);
    const bool isGreekLetter = stem.size() == 2 && startsGreekLetter(stem[0]);
    return (stem.size() == 1 && isLetter(stem[0])) || isGreekLetter ||
           isOneOf(stem, {"beta", "gamma", "delta", "theta", "xi", "zeta", "omega"});
}

class ExpressionReader {
public:
    explicit ExpressionReader(std::string_view text) : rest_(text), hasDecimalComma_(!contains(text, "(")) {}

    Expression whole() {
        Expression result = sum();
        if (take("mod"))
            setCharacteristic(number());
        if (!trimmed(rest_).empty())
            throw NoExpression();
        result.p = p_;
        result.modulus = modulus_;
        return result;
    }

private:
    bool take(std::string_view wanted) {
        rest_ = trimmed(rest_);
        return takePrefix(rest_, wanted);
    }

    void expect(std::string_view wanted) {
        if (!take(wanted))
            throw NoExpression();
    }

    std::string number() {
        rest_ = trimmed(rest_);
        std::string digits = takeWholeNumber(rest_, hasDecimalComma_);
        if (digits.empty())
            throw NoExpression();
        return digits;
    }

    void setCharacteristic(std::string_view decimal) {
        const std::uint64_t p = saturated(decimal);
        if (p > maxPrime || !isPrime(p))
            throw UnusableNumber{concat("is taken modulo ", shortened(decimal), ", which is no prime below 2^31.")};
        if (p_ != 0 && p_ != p)
            throw NoExpression();
        p_ = static_cast<Prime>(p);
    }

    Expression sum() {
        if (++depth_ > maxExpressionDepth)
            throw NoExpression();
        Expression total;
        int constants = 0;
        do {
            const bool negative = !take("+") && take("-");
            const Expression part = product();
            if (part.isConstant())
                ++constants;
            for (Monomial term : part.terms) {
                term.negative = term.negative != negative;
                total.terms.push_back(term);
            }
        } while (trimmed(rest_).starts_with('+') || trimmed(rest_).starts_with('-'));
        if (constants > 1) // A date, or a range.
            throw NoExpression();
        std::ranges::stable_sort(total.terms, std::greater{},
                                 [](const Monomial& term) { return std::pair(term.exponent.size(), term.exponent); });
        --depth_;
        return total;
    }

    Expression product() {
        Expression result = power();
        // A space parts cells, so only 2x, and not 2 x, is a product with no sign.
        const auto followsDirectly = [&] {
            return result.isConstant() && !rest_.empty() && (isLetter(rest_[0]) || startsGreekLetter(rest_[0]));
        };
        while (followsDirectly() || (trimmed(rest_).starts_with('*') && take("*")))
            result = multiplied(result, power());
        return result;
    }

    // Only what algebra systems print: a constant times a term, or one times anything.
    static Expression multiplied(Expression left, Expression right) {
        if (!left.isConstant() || right.text() == "1")
            std::swap(left, right);
        if (left.terms.empty() || right.terms.empty())
            return {};
        if (left.text() == "1")
            return right;
        if (!left.isConstant() || right.terms.size() > 1 || right.terms[0].coefficient != "1")
            throw NoExpression();
        right.terms[0].coefficient = left.terms[0].coefficient;
        right.terms[0].negative = right.terms[0].negative != left.terms[0].negative;
        return right;
    }

    std::string exponent() {
        const std::string_view before = rest_;
        if (!take("^")) {
            rest_ = before;
            return "1";
        }
        std::string_view closer;
        if (take("{"))
            closer = "}";
        else if (take("("))
            closer = ")";
        std::string digits = number();
        expect(closer);
        return digits;
    }

    Expression power() {
        Expression base = atom();
        const std::string raised = exponent();
        const bool isGenerator = base.terms.size() == 1 && base.terms[0].exponent == "1" &&
                                 base.terms[0].coefficient == "1" && !base.terms[0].negative;
        if (isGenerator && base.terms[0].gapDegree == 1) { // GAP's Z(p) is the least primitive root.
            const ulong root = p_ == 2 ? 1 : n_primitive_root_prime(p_);
            return constantOf(concat(n_powmod2(root, static_cast<slong>(saturated(raised) % (p_ - 1)), p_)));
        }
        if (raised == "1")
            return base;
        if (!isGenerator)
            throw NoExpression();
        base.terms[0].exponent = raised;
        return raised == "0" ? constantOf("1") : base;
    }

    std::string name() {
        const auto belongs = [](char c) { return isLetter(c) || isDigit(c) || isIn(c, "_.{}") || (c & 0x80) != 0; };
        take("\\");
        std::string found(takeWhile(rest_, belongs));
        std::erase_if(found, [](char c) { return c == '{' || c == '}'; });
        return found;
    }

    Expression atom() {
        if (take("(")) {
            Expression inner = sum();
            expect(")");
            return inner;
        }
        if (!rest_.empty() && isDigit(rest_.front()))
            return constantOf(number());
        const std::string called = name();
        if (takePrefix(rest_, "(")) {
            Expression result = call(called);
            expect(")");
            return result;
        }
        if (isOneOf(called, {"true", "np.true_", "false", "np.false_"}))
            return constantOf(contains(called, "true") ? "1" : "0");
        if (!isSymbolName(called))
            throw NoExpression();
        return {{{.symbol = called, .exponent = "1"}}};
    }

    Expression call(const std::string& called) {
        if (called == "z")
            return gapGenerator();
        Expression inner = sum();
        if (isOneOf(called, {"mod", "zmodpzobj", "zmodnzobj", "nmod"})) {
            expect(",");
            const Expression divisor = sum();
            if (divisor.isConstant())
                setCharacteristic(divisor.text());
            else
                modulus_ = divisor.text();
            return inner;
        }
        if (contains(called, "modularintegermod")) { // SymPy's.
            setCharacteristic(called.substr(called.rfind("mod") + 3));
            return inner;
        }
        // F(7) is 7 mod p to Sage, and the element 7 to galois. They agree on 0 and 1.
        const bool isBit = inner.text() == "0" || inner.text() == "1";
        if (isTypeName(called) || (isOneOf(called, {"f", "k", "gf", "gf2"}) && isBit))
            return inner;
        throw NoExpression();
    }

    Expression gapGenerator() {
        std::optional<PrimePower> order = asPrimePower(number());
        if (order && (take("^") || take(",")))
            order->degree *= degreeFrom(number());
        if (!order || order->degree < 1 || order->degree > maxDegree)
            throw NoExpression();
        setCharacteristic(concat(order->p));
        const std::string symbol = concat("z(", order->p, '^', order->degree, ')');
        return {{{.symbol = symbol, .exponent = "1", .gapDegree = order->degree}}};
    }

    std::string_view rest_;
    bool hasDecimalComma_;
    int depth_ = 0;
    Prime p_ = 0;
    std::string modulus_;
};

} // namespace

std::string Expression::text() const {
    std::string all;
    for (const Monomial& term : terms) {
        if (!all.empty())
            all += term.negative ? " - " : " + ";
        else if (term.negative)
            all += '-';
        if (term.symbol.empty()) {
            all += term.coefficient;
            continue;
        }
        if (term.coefficient != "1")
            all += term.coefficient + '*';
        all += term.symbol;
        if (term.exponent != "1")
            all += '^' + term.exponent;
    }
    return all.empty() ? "0" : all;
}

std::optional<Expression> readExpression(std::string_view text) {
    try {
        return ExpressionReader(text).whole();
    } catch (const NoExpression&) {
        return std::nullopt;
    }
}

std::optional<Expression> readPrintable(std::string_view text) {
    try {
        return readExpression(text);
    } catch (const UnusableNumber&) {
        return std::nullopt;
    }
}

std::optional<PrimePower> asPrimePower(std::string_view decimal) {
    const std::uint64_t value = saturated(decimal);
    if (value < 2 || value == std::numeric_limits<std::uint64_t>::max())
        return std::nullopt;
    flint::cleanUpWithThread();
    n_factor_t factors;
    n_factor_init(&factors);
    n_factor(&factors, value, 1);
    if (factors.num != 1 || factors.p[0] > maxPrime)
        return std::nullopt;
    return PrimePower{static_cast<Prime>(factors.p[0]), factors.exp[0]};
}

} // namespace qbqo::spelling
