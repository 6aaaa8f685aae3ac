#include "judge.h"

#include "../field/expression.h"
#include "../field/parse.h"
#include "../field/spelling.h"
#include "../field/standard_polynomials.h"
#include "../support/errors.h"
#include "../support/scanning.h"

#include <algorithm>
#include <cassert>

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

Verdict judgeSymbols(ForeignMatrix matrix, Prime p, Notes& notes, const Progress& progress) {
    assert(matrix.values.size() == 2);
    Verdict verdict{.isSymbolic = true};
    Values order{{0}, {1}};
    chooseReading(std::move(matrix.bits), order, p, verdict, progress);
    verdict.orthogonal = verdict.pattern.holds();
    const std::string& one = matrix.values[order.b.front()];
    if (!verdict.orthogonal)
        verdict.reason = concat("With ", shortened(one), " as the one: ", describeFailure(verdict.pattern, p));
    const std::string_view condition = p == 2 ? "" : " that are no singular pair";
    notes.push_back(concat("Judged the pattern of the symbols ", shortened(joined(matrix.values, " and ")), " over GF(",
                           p, "), as two different non-zero values", condition, "."));
    return verdict;
}

/// Turns the values into integers, and puts first the one that is to be tried as a: the stated one, or the smaller.
Values settleValues(ForeignMatrix& matrix, const Field& field) {
    const auto elementOf = [&](std::string_view text) {
        if (field.characteristic() == 2) // There the sign means nothing.
            takePrefix(text, "-");
        return parseElement(text, field, "poly");
    };
    Values values{elementOf(matrix.values.front()), elementOf(matrix.values.back())};
    const bool isStated =
        !values.a.empty() && !values.b.empty() && std::ranges::count(matrix.values, matrix.statedZero) == 1;
    const bool isSwapped = isStated ? matrix.statedZero != matrix.values.front() : lessAsInteger(values.b, values.a);
    if (isSwapped) {
        std::swap(values.a, values.b);
        matrix.bits.complement();
    }
    matrix.values = {integerText(values.a, field.characteristic()), integerText(values.b, field.characteristic())};
    if (values.a == values.b) {
        matrix.values.pop_back();
        matrix.bits = BitMatrix(matrix.bits.size());
    }
    return values;
}

/// The least degree at which a value makes sense, and differs from lower powers.
std::uint64_t degreeNeededBy(const std::string& value, Prime p) {
    const std::optional<spelling::Expression> expression = spelling::readPrintable(lowered(value));
    if (!expression || expression->terms.empty())
        return 0;
    const spelling::Monomial& highest = expression->terms.front();
    if (expression->isConstant())
        return polynomialFromDigits(highest.coefficient, 10, p).size();
    if (expression->terms.size() > 1)
        return std::min(spelling::degreeFrom(highest.exponent), maxDegree) + 1;
    const std::uint64_t pastTheOrder = std::min(spelling::saturated(highest.exponent), std::uint64_t{1} << 62) + 1;
    return std::max<std::uint64_t>(2, polynomialFromInteger(pastTheOrder, p).size());
}

} // namespace

Verdict judgeMatrix(ForeignMatrix matrix, const Field& field, Notes& notes, const Progress& progress) {
    assert(matrix.values.size() == 1 || matrix.values.size() == 2);
    const int n = matrix.bits.size();
    const Prime p = field.characteristic();
    if (matrix.isSymbolic)
        return judgeSymbols(std::move(matrix), p, notes, progress);
    Values values = settleValues(matrix, field);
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
            if (p == 2 && n % 2 == 0 && matrix.statedZero.empty())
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
    if (verdict.binary)
        verdict.reason = describeFailure(verdict.pattern, p);
    else
        verdict.reason = concat("It holds only ", shortened(joined(matrix.values, " and ")),
                                ", but a quasi-binary matrix has two different non-zero values.");
    return verdict;
}

Field fieldHolding(const ForeignMatrix& matrix, const Field& preferred, const Progress& progress) {
    const Prime p = preferred.characteristic();
    std::uint64_t degree = 0;
    for (const std::string& value : matrix.values)
        degree = std::max(degree, degreeNeededBy(value, p));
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
