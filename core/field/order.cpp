#include "order.h"

#include <flint/fmpz_poly.h>
#include <flint/ulong_extras.h>

#include <bit>

namespace qbqo {
namespace {

using flint::Integer;

// Each prime costs one powering in the field, so only this many are tried in a field that cannot be settled.
constexpr std::size_t primesWorthTrying = 4;
constexpr int bitsWorthFactoring = 512;
constexpr unsigned rhoSteps = 1 << 17;

struct Primes {
    std::vector<Integer> found;
    bool complete = true;
};

// Brent's form of Pollard's rho, for a bounded number of steps. Gives 1 or the value itself when it fails.
// FLINT 2.9 has one too, but its result can send GMP into an endless division.
Integer rhoDivisor(const Integer& value) {
    constexpr int stepsPerGcd = 16;
    Integer walker(2);
    Integer anchor;
    Integer gap;
    Integer product(1);
    Integer divisor(1);
    for (unsigned step = 1; step <= rhoSteps; ++step) {
        if (std::has_single_bit(step))
            anchor = walker;
        fmpz_mul(walker, walker, walker);
        fmpz_add_ui(walker, walker, 1);
        fmpz_mod(walker, walker, value);
        fmpz_sub(gap, walker, anchor);
        fmpz_mul(product, product, gap);
        fmpz_mod(product, product, value);
        if (step < stepsPerGcd * stepsPerGcd || step % stepsPerGcd == 0) // Small factors come close together.
            fmpz_gcd(divisor, product, value);
        if (fmpz_is_one(divisor) == 0)
            break;
    }
    return divisor;
}

// FLINT's general factoring is unbounded and writes scratch files, so only its bounded parts are used.
void collectPrimes(Integer value, bool tryHard, Primes& primes) {
    if (fmpz_abs_fits_ui(value) != 0) {
        n_factor_t factors;
        n_factor_init(&factors);
        n_factor(&factors, fmpz_get_ui(value), 1);
        for (int i = 0; i < factors.num; ++i)
            primes.found.emplace_back(factors.p[i]);
        return;
    }
    if (fmpz_is_probabprime(value) != 0) {
        primes.found.push_back(value);
        return;
    }
    const Integer divisor = tryHard ? rhoDivisor(value) : Integer(1);
    if (fmpz_is_one(divisor) != 0 || fmpz_equal(divisor, value) != 0) {
        primes.complete = false;
        primes.found.insert(primes.found.begin(), value); // Even unsplit, it can show that x falls short.
        return;
    }
    fmpz_divexact(value, value, divisor);
    collectPrimes(divisor, tryHard, primes);
    collectPrimes(value, tryHard, primes);
}

// p^m − 1 is the product of the cyclotomic values Φ_d(p) over the divisors d of m.
Primes primesOfGroupOrder(Prime p, int m, bool tryHard) {
    Primes primes;
    for (int d = 1; d <= m; ++d) {
        if (m % d != 0)
            continue;
        fmpz_poly_t cyclotomic;
        fmpz_poly_init(cyclotomic);
        fmpz_poly_cyclotomic(cyclotomic, d);
        Integer value;
        fmpz_poly_evaluate_fmpz(value, cyclotomic, Integer(p));
        fmpz_poly_clear(cyclotomic);
        collectPrimes(value, tryHard, primes);
    }
    return primes;
}

} // namespace

Integer unitCount(Prime p, int m) {
    Integer count(p);
    fmpz_pow_ui(count, count, m);
    fmpz_sub_ui(count, count, 1);
    return count;
}

Polynomial raiseX(Integer exponent, const Polynomial& modulus, Prime p) {
    const flint::Poly f(p, modulus);
    flint::Poly x(p, {0, 1});
    flint::Poly power(p, {1});
    nmod_poly_rem(x, x, f);
    if (fmpz_is_zero(exponent) == 0)
        nmod_poly_powmod_fmpz_binexp(power, x, exponent, f);
    return flint::coefficientsOf(power);
}

OrderOfX findOrderOfX(const Polynomial& modulus, Prime p) {
    if (modulus.front() == 0) // The modulus is x itself, so x is zero.
        return {Primitivity::NotPrimitive, std::nullopt};

    const Integer groupOrder = unitCount(p, degreeOf(modulus));
    Primes primes = primesOfGroupOrder(p, degreeOf(modulus), fmpz_bits(groupOrder) <= bitsWorthFactoring);
    if (!primes.complete && primes.found.size() > primesWorthTrying)
        primes.found.resize(primesWorthTrying, Integer());

    Integer order = groupOrder;
    for (const Integer& prime : primes.found) {
        while (fmpz_divisible(order, prime) != 0) {
            Integer smaller;
            fmpz_divexact(smaller, order, prime);
            if (raiseX(smaller, modulus, p) != Polynomial{1})
                break;
            order = smaller;
        }
    }
    const bool full = fmpz_equal(order, groupOrder) != 0;
    if (!primes.complete)
        return {full ? Primitivity::Unknown : Primitivity::NotPrimitive, std::nullopt};
    return {full ? Primitivity::Primitive : Primitivity::NotPrimitive, order.text()};
}

} // namespace qbqo
