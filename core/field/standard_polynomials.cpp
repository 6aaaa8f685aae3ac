#include "standard_polynomials.h"

#include "field.h"
#include "flint_handles.h"

#include <flint/fq_nmod.h>

#include <array>

namespace qbqo {
namespace {

// x^m + c can be irreducible only if each prime of m divides p − 1, and 4 does too when it divides m.
bool binomialCanBeIrreducible(Prime p, int m) {
    for (int prime = 2; prime <= m; ++prime) {
        if (m % prime == 0 && isPrime(prime) && (p - 1) % prime != 0)
            return false;
    }
    return m % 4 != 0 || p % 4 == 1;
}

Polynomial leastIrreducible(Prime p, int m, const Progress& progress) {
    const std::uint64_t first = binomialCanBeIrreducible(p, m) ? 0 : p;
    for (std::uint64_t tail = first;; ++tail) {
        const auto tried = static_cast<double>(tail - first);
        progress.report(tried / (tried + m)); // About one polynomial in m is irreducible.
        Polynomial candidate = polynomialFromInteger(tail, p);
        candidate.resize(m);
        candidate.push_back(1);
        if (isIrreducible(candidate, p))
            return candidate;
    }
}

} // namespace

std::optional<Polynomial> conwayPolynomial(Prime p, int m) {
    checkFieldSize(p, m, "m");
    fq_nmod_ctx_t context;
    if (_fq_nmod_ctx_init_conway(context, flint::Integer(p), m, "x") == 0)
        return std::nullopt;
    Polynomial modulus = flint::coefficientsOf(fq_nmod_ctx_modulus(context));
    fq_nmod_ctx_clear(context);
    return modulus;
}

Polynomial standardPolynomial(Prime p, int m, const Progress& progress) {
    if (std::optional<Polynomial> conway = conwayPolynomial(p, m))
        return *conway;
    return leastIrreducible(p, m, progress);
}

Polynomial matlabPolynomial(int m) {
    static constexpr std::array defaults = {7,    11,   19,   37,   67,    137,   285,  529,
                                            1033, 2053, 4179, 8219, 17475, 32771, 69643};
    return polynomialFromInteger(defaults.at(m - 2), 2);
}

} // namespace qbqo
