#include "polynomial.h"

#include "../support/text.h"
#include "flint_handles.h"

#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>

#include <algorithm>
#include <cassert>
#include <limits>

namespace qbqo {
namespace {

// Most polynomials have a factor of low degree, and finding one costs far less than the full test.
bool hasSmallFactor(const Polynomial& f, Prime p) {
    constexpr int mostSmallDegree = 48;
    const flint::Poly modulus(p, f);
    const flint::Poly x(p, {0, 1});
    flint::Poly frobenius(p, {0, 1});
    flint::Poly common(p);
    for (int degree = 1; degree <= std::min(degreeOf(f) / 2, mostSmallDegree); ++degree) {
        nmod_poly_powmod_ui_binexp(frobenius, frobenius, p, modulus);
        nmod_poly_sub(common, frobenius, x);
        nmod_poly_gcd(common, common, modulus);
        if (nmod_poly_degree(common) > 0)
            return true;
    }
    return false;
}

} // namespace

void dropLeadingZeros(Polynomial& f) {
    while (!f.empty() && f.back() == 0)
        f.pop_back();
}

bool lessAsInteger(const Polynomial& f, const Polynomial& g) {
    if (f.size() != g.size())
        return f.size() < g.size();
    return std::lexicographical_compare(f.rbegin(), f.rend(), g.rbegin(), g.rend());
}

Polynomial polynomialFromDigits(std::string_view digits, int base, Prime p) {
    assert(p >= 2);
    flint::Integer value;
    fmpz_set_str(value, std::string(digits).c_str(), base);
    Polynomial f;
    for (; fmpz_is_zero(value) == 0; fmpz_fdiv_q_ui(value, value, p))
        f.push_back(static_cast<std::uint32_t>(fmpz_fdiv_ui(value, p)));
    return f;
}

Polynomial polynomialFromInteger(std::uint64_t value, Prime p) {
    assert(p >= 2);
    Polynomial f;
    for (; value > 0; value /= p)
        f.push_back(static_cast<std::uint32_t>(value % p));
    return f;
}

std::string integerText(const Polynomial& f, Prime p, int base) {
    flint::Integer value;
    for (int i = degreeOf(f); i >= 0; --i) {
        fmpz_mul_ui(value, value, p);
        fmpz_add_ui(value, value, f[i]);
    }
    return value.text(base);
}

std::optional<std::uint64_t> smallInteger(const Polynomial& f, Prime p) {
    std::uint64_t value = 0;
    for (int i = degreeOf(f); i >= 0; --i) {
        if (value > (std::numeric_limits<std::uint64_t>::max() - f[i]) / p)
            return std::nullopt;
        value = value * p + f[i];
    }
    return value;
}

std::string polynomialText(const Polynomial& f, std::string_view variable, std::string_view times) {
    std::string text;
    for (int i = degreeOf(f); i >= 0; --i) {
        if (f[i] == 0)
            continue;
        if (!text.empty())
            text += '+';
        if (f[i] != 1 || i == 0)
            text += std::to_string(f[i]);
        if (f[i] != 1 && i > 0)
            text += times;
        if (i > 0)
            text += variable;
        if (i > 1)
            text.append("^").append(std::to_string(i));
    }
    return text.empty() ? "0" : text;
}

bool isPrime(std::uint64_t value) {
    flint::cleanUpWithThread();
    return value > 1 && n_is_prime(value) != 0;
}

Polynomial monic(const Polynomial& f, Prime p) {
    flint::Poly scaled(p, f);
    if (!f.empty())
        nmod_poly_make_monic(scaled, scaled);
    return flint::coefficientsOf(scaled);
}

bool isIrreducible(const Polynomial& f, Prime p) {
    return degreeOf(f) >= 1 && !hasSmallFactor(f, p) && nmod_poly_is_irreducible(flint::Poly(p, monic(f, p))) != 0;
}

std::vector<Factor> factorsOf(const Polynomial& f, Prime p) {
    std::vector<Factor> factors;
    if (degreeOf(f) < 1)
        return factors;
    nmod_poly_factor_t found;
    nmod_poly_factor_init(found);
    nmod_poly_factor(found, flint::Poly(p, f));
    for (slong i = 0; i < found->num; ++i)
        factors.push_back({flint::coefficientsOf(found->p + i), static_cast<int>(found->exp[i])});
    nmod_poly_factor_clear(found);
    std::ranges::sort(factors, lessAsInteger, &Factor::polynomial);
    return factors;
}

std::string shortPolynomialText(const Polynomial& f, std::size_t limit) {
    constexpr std::size_t countLength = std::string_view("(99 more terms)").size();
    std::string whole = polynomialText(f);
    const std::size_t reach = (std::max(limit, countLength) - countLength) / 2;
    const std::size_t head = std::min(whole.rfind('+', reach), whole.find('+', reach));
    const std::size_t tail =
        whole.find('+', std::min(whole.rfind('+'), whole.size() - std::min(reach + 1, whole.size())));
    if (whole.size() <= limit || head == std::string::npos || tail <= head + 1 + countLength)
        return whole;
    const std::string_view middle = std::string_view(whole).substr(head, tail - head);
    return concat(whole.substr(0, head), "+(", std::ranges::count(middle, '+'), " more terms)", whole.substr(tail));
}

} // namespace qbqo
