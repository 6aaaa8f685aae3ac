#include "comparison.h"
#include "core/matrix/m4ri_matrix.h"
#include "core/qbqo.h"

#include <gmpxx.h>

#include <cstring>

namespace qbqo::bench {
namespace {

constexpr std::uint32_t firstSeed = 1;

/// The paper's method: one integer a column, and k XORs for each. It keeps its memory between runs, as we do.
class PlainMethod {
public:
    explicit PlainMethod(int n) : shape_(Blueprint{.n = n}.shape()), old_(n), new_(n) {}

    void run() {
        const int n = shape_.n;
        for (int column = 0; column < n; ++column) {
            old_[column] = 0;
            mpz_setbit(old_[column].get_mpz_t(), column);
        }
        for (const FirstRow& row : seededPermutations(n, firstSeed, paperRounds)) {
            for (int column = 0; column < n; ++column) {
                new_[column] = 0;
                for (int i = 0; i < shape_.k; ++i)
                    new_[column] ^= old_[row[(column + i * shape_.rot) % n]];
            }
            old_.swap(new_);
        }
    }

    bool equals(const BitMatrix& bits) const {
        for (int column = 0; column < shape_.n; ++column) {
            for (int row = 0; row < shape_.n; ++row) {
                if ((mpz_tstbit(old_[column].get_mpz_t(), row) != 0) != bits.at(row, column))
                    return false;
            }
        }
        return true;
    }

private:
    Shape shape_;
    std::vector<mpz_class> old_, new_;
};

std::function<void()> sixRoundsInto(const std::shared_ptr<BitMatrix>& result) {
    return [result, shape = Blueprint{.n = result->size()}.shape()] {
        Product(shape, seededPermutations(shape.n, firstSeed, paperRounds)).writeTo(*result);
    };
}

std::function<void()> copying(const std::shared_ptr<BitMatrix>& from, const std::shared_ptr<BitMatrix>& to) {
    return [from, to] { std::memcpy(to->stripe(0).data(), from->bytes().data(), from->bytes().size()); };
}

Sides againstGmp(int n) {
    const auto ours = std::make_shared<BitMatrix>(n);
    const auto plain = std::make_shared<PlainMethod>(n);
    return {sixRoundsInto(ours), [plain] { plain->run(); }, [=] { return plain->equals(*ours); }};
}

Sides againstM4ri(int n) {
    const auto ours = std::make_shared<BitMatrix>(n);
    const auto factors = std::make_shared<std::vector<M4riMatrix>>();
    for (const FirstRow& row : seededPermutations(n, firstSeed, paperRounds))
        factors->emplace_back(Product(Blueprint{.n = n}.shape(), {&row, 1}).matrix());
    const auto product = std::make_shared<M4riMatrix>(*ours);
    const auto multiply = [=] {
        *product = factors->at(0).times(factors->at(1));
        for (int round = 2; round < paperRounds; ++round)
            *product = product->times(factors->at(round));
    };
    return {sixRoundsInto(ours), multiply, [=] { return product->bits() == *ours; }};
}

Sides roundsAgainstCopy(int n) {
    const auto ours = std::make_shared<BitMatrix>(n);
    const auto copy = std::make_shared<BitMatrix>(n);
    return {sixRoundsInto(ours), copying(ours, copy),
            [=] { return *copy == *ours && checkRandomly(*copy, 2).holds(); }};
}

Sides weightsAgainstCopy(int n) {
    const auto bits = std::make_shared<BitMatrix>(buildMatrix({.n = n}));
    const auto copy = std::make_shared<BitMatrix>(n);
    const auto weights = std::make_shared<Weights>();
    const auto agree = [=] {
        Weights plain{std::vector<int>(n), std::vector<int>(n)};
        for (int row = 0; row < n; ++row) {
            for (int column = 0; column < n; ++column) {
                const int one = copy->at(row, column) ? 1 : 0;
                plain.rows[row] += one;
                plain.columns[column] += one;
            }
        }
        return plain == *weights;
    };
    return {[=] { *weights = countWeights(*bits); }, copying(bits, copy), agree};
}

Sides growth(int small, int large) {
    const auto verified = std::make_shared<bool>(true);
    const auto build = [verified](int n) {
        return [=] { *verified = Construction({.n = n}).orthogonality.holds() && *verified; };
    };
    return {build(large), build(small), [verified] { return *verified; }};
}

} // namespace

std::vector<Comparison> engineComparisons() {
    return {{"Six rounds, n = 256", "GMP", Goal::TimesFaster, 5, [] { return againstGmp(256); }},
            {"Six rounds, n = 242", "GMP", Goal::TimesFaster, 15, [] { return againstGmp(242); }},
            {"Six rounds, n = 16,384", "GMP", Goal::TimesFaster, 25, [] { return againstGmp(16384); }},
            {"Six rounds, n = 4096", "M4RI", Goal::TimesFaster, 400, [] { return againstM4ri(4096); }},
            {"Six rounds, n = 16,384", "memcpy", Goal::AtMostTimes, 3, [] { return roundsAgainstCopy(16384); }},
            {"Weights, n = 16,384", "memcpy", Goal::AtMostTimes, 3, [] { return weightsAgainstCopy(16384); }},
            {"Build, shade and verify, n = 65,536", "n = 16,384", Goal::AtMostTimes, 16,
             [] { return growth(16384, 65536); }},
            {"Build, shade and verify, n = 65,536", "n = 32,768", Goal::AtMostTimes, 4,
             [] { return growth(32768, 65536); }}};
}

} // namespace qbqo::bench
