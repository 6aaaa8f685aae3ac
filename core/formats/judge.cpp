#include "judge.h"

#include "../field/parse.h"
#include "../field/spelling.h"
#include "../field/standard_polynomials.h"
#include "../support/errors.h"

#include <algorithm>

namespace qbqo {
namespace {

// Either value may be the one that stands for 1, so the reading with fewer wrong entries is taken.
void chooseReading(BitMatrix bits, Values& values, Prime p, Verdict& verdict, const Progress& progress) {
    verdict.pattern = checkExactly(bits, p, progress.part(0, 0.5));
    if (!verdict.pattern.holds()) {
        bits.complement();
        Orthogonality swapped = checkExactly(bits, p, progress.part(0.5, 1));
        if (swapped.wrongCount < verdict.pattern.wrongCount) {
            verdict.pattern = std::move(swapped);
            std::swap(values.a, values.b);
        } else {
            bits.complement();
        }
    }
    verdict.bits = std::make_shared<const BitMatrix>(std::move(bits));
}

} // namespace

Verdict judgeMatrix(ForeignMatrix matrix, const Field& field, Notes& notes, const Progress& progress) {
    const int n = matrix.bits.size();
    const Prime p = field.characteristic();
    Values values{parseElement(matrix.values.front(), field, "poly"),
                  parseElement(matrix.values.back(), field, "poly")};
    Verdict verdict;
    verdict.binary =
        std::ranges::all_of(matrix.values, [](const std::string& value) { return value == "0" || value == "1"; });

    if (!verdict.binary && !values.a.empty() && !values.b.empty() && values.a != values.b) {
        chooseReading(std::move(matrix.bits), values, p, verdict, progress);
        verdict.reason = describeFailure(verdict.pattern, p);
        if (!verdict.pattern.holds()) {
            verdict.reason = concat("With ", shortened(integerText(values.b, p)), " as the one: ", verdict.reason);
        } else if (isSingular(field, n, values.a, values.b)) {
            verdict.reason = "Its pattern is orthogonal, but a and b are a singular pair: b + (n - 1)a is 0.";
        } else {
            values = solveValues(field, n, values.a, values.b);
            verdict.orthogonal = verifyInverse(*verdict.bits, verdict.pattern, field, values);
            if (p == 2 && n % 2 == 0)
                notes.emplace_back("For even n either value can be a; the smaller one is taken.");
        }
        verdict.values = values;
        return verdict;
    }

    if (matrix.values == std::vector<std::string>{"1"})
        matrix.bits.complement();
    verdict.pattern = checkExactly(matrix.bits, p, progress);
    verdict.bits = std::make_shared<const BitMatrix>(std::move(matrix.bits));
    verdict.orthogonal = verdict.binary && verdict.pattern.holds();
    verdict.reason = verdict.binary ? describeFailure(verdict.pattern, p)
                                    : concat("It holds only ", shortened(joined(matrix.values, " and ")),
                                             ", but a quasi-binary matrix has two different non-zero values.");
    return verdict;
}

Field fieldHolding(const ForeignMatrix& matrix, const Field& preferred, const Progress& progress) {
    const Prime p = preferred.characteristic();
    std::uint64_t degree = 0;
    for (const std::string& value : matrix.values) {
        if (const auto integer = spelling::readInteger(value, p)) {
            degree = std::max<std::uint64_t>(degree, integer->size());
        } else if (const auto sum = spelling::readSum(value); sum && sum->terms.size() > 1) {
            for (const spelling::Term& term : sum->terms)
                degree = std::max(degree, std::min<std::uint64_t>(spelling::saturated(term.exponent), maxDegree) + 1);
        }
    }
    if (degree <= static_cast<std::uint64_t>(preferred.degree()))
        return preferred;
    if (degree > maxDegree)
        throw InputError(concat("Its values are too large for any field of degree up to ", maxDegree, "."));
    return {p, standardPolynomial(p, static_cast<int>(degree), progress)};
}

std::string describeVerdict(const Verdict& verdict) {
    const int n = verdict.bits->size();
    const std::string start = concat("This ", n, " × ", n, " matrix is ");
    if (verdict.orthogonal)
        return start + (verdict.binary ? "binary and orthogonal." : "quasi-binary and quasi-orthogonal.");
    return concat(start, verdict.binary ? "binary, but not orthogonal. " : "not quasi-orthogonal. ", verdict.reason);
}

} // namespace qbqo
