// assessMatrix(): settles the field from what a person gave, what the file states and what its values need.

#include "../field/parse.h"
#include "../field/standard_polynomials.h"
#include "judge.h"

#include <algorithm>
#include <cassert>

namespace qbqo {
namespace {

struct FieldChoice {
    Field field;
    FieldOrigin origin;
    std::string note;
};

constexpr std::size_t longestModulusText = 80;

std::string describeField(const Field& field) {
    if (field.degree() == 1)
        return fieldName(field);
    return fieldName(field) + " modulo " + shortPolynomialText(field.modulus(), longestModulusText);
}

std::string whoStates(const FieldStatement& stated) {
    return stated.line > 0 ? concat("Line ", stated.line, " states") : "The entries are written in";
}

/// The field of a statement, where it tells one. Without a polynomial it is Conway's, as in GAP, Sage and galois.
std::optional<Field> fieldOf(const FieldStatement& stated, Prime p, const Progress& progress) {
    if (stated.degree == 0)
        return std::nullopt;
    return Field(p, stated.modulus ? *stated.modulus : standardPolynomial(p, stated.degree, progress));
}

FieldChoice givenField(const FieldRequest& request, const FieldStatement& stated, const Progress& progress) {
    const Field& given = *request.field;
    const Prime p = stated.p != 0 ? stated.p : given.characteristic();
    const std::optional<Field> own = fieldOf(stated, p, progress);
    const bool isItsGround = stated.degree <= 1 && p == given.characteristic();
    // A polynomial that was not read cannot contradict the one given.
    const bool isUnread = !stated.unread.empty() && !stated.modulus;
    const bool hasItsSize = stated.degree == given.degree() && p == given.characteristic();
    if (isItsGround || own == given || (isUnread && hasItsSize))
        return {given, FieldOrigin::Given, {}};
    std::string what = concat("characteristic ", stated.p);
    if (own)
        what = isUnread ? fieldName(*own) : describeField(*own);
    return {given, FieldOrigin::Given,
            concat(whoStates(stated), ' ', what, ", which is not the field given. It was judged in ",
                   describeField(given), " all the same.")};
}

FieldChoice statedField(const Field& own, const FieldStatement& stated, const FieldRequest& request) {
    std::string note = whoStates(stated) + ' ';
    if (stated.modulus || own.degree() == 1)
        note += describeField(own);
    else
        note += concat(fieldName(own), ". Assumed Conway's polynomial, as GAP, Sage and galois do: ",
                       shortPolynomialText(own.modulus(), longestModulusText));
    if (stated.p == 0 && !request.p)
        note += concat(", with p = ", own.characteristic());
    return {own, FieldOrigin::Stated, note + '.'};
}

Field preferredField(Prime p, const Field& fallback) {
    if (p == fallback.characteristic())
        return fallback;
    return p == 2 ? Field() : Field(p, standardPolynomial(p, 1));
}

/// Whether only a degree was given, and the file's own polynomial therefore counts.
bool degreeSuitsFile(const FieldRequest& request, const FieldStatement& stated) {
    return request.isByDegree && stated.degree == request.field->degree() &&
           (!request.p || stated.p == 0 || stated.p == request.p);
}

FieldChoice chooseField(const ForeignMatrix& matrix, const FieldRequest& request, const Progress& progress) {
    assert(request.field || !request.isByDegree);
    const FieldStatement& stated = matrix.stated;
    if (request.field && !degreeSuitsFile(request, stated))
        return givenField(request, stated, progress);

    const Prime p = request.p.value_or(stated.p != 0 ? stated.p : request.fallback.characteristic());
    std::string doubt;
    if (stated.p != 0 && stated.p != p) {
        doubt = concat(whoStates(stated), " characteristic ", stated.p, ", and not the ", p, " given. ");
    } else if (const std::optional<Field> own = fieldOf(stated, p, progress)) {
        const bool hasIntegersOnly = std::ranges::all_of(matrix.values, allDigits);
        if (stated.modulus || (own->degree() > 1 && !hasIntegersOnly) || fieldHolding(matrix, *own, progress) == *own)
            return statedField(*own, stated, request);
        doubt = concat(whoStates(stated), ' ', fieldName(*own), ", which does not hold the entries. ");
    }

    const Field preferred = preferredField(p, request.fallback);
    const Field field = matrix.isSymbolic ? preferred : fieldHolding(matrix, preferred, progress);
    if (field.degree() == 1)
        return {field, request.p ? FieldOrigin::Given : FieldOrigin::Assumed, doubt};
    return {field, field == preferred ? FieldOrigin::Assumed : FieldOrigin::Guessed, doubt};
}

/// Refuses a statement that could not be read, unless the request or the entries make up for it.
void settleUnreadField(const ForeignMatrix& matrix, const FieldRequest& request, Notes& notes) {
    const FieldStatement& stated = matrix.stated;
    if (stated.unread.empty())
        return;
    if (!stated.isOnlyPolynomialUnread) {
        if (!request.field && !request.p)
            throw InputError(stated.unread + " Give the field with --poly or --p, or leave that out.", "poly");
        return;
    }
    if (request.field && !request.isByDegree)
        return;
    const bool isBinary =
        std::ranges::all_of(matrix.values, [](const std::string& value) { return value == "0" || value == "1"; });
    if (isBinary || matrix.isSymbolic)
        notes.push_back(stated.unread + " It was passed over, since the verdict needs no polynomial.");
    else if (request.field && !degreeSuitsFile(request, stated))
        notes.push_back(stated.unread + " It was passed over for the field given.");
    else
        throw InputError(concat(stated.unread, ' ', request.advice.givePolynomial, " to state the field."), "poly");
}

void refuseNegatives(const ForeignMatrix& matrix, const AdviceWords& advice) {
    for (const std::string& value : matrix.values) {
        if (value.starts_with('-'))
            throw InputError(concat("It holds ", shortened(value),
                                    ". A negative entry depends on the characteristic: ", advice.giveItAsP, "."),
                             "p");
    }
}

} // namespace

Assessment assessMatrix(ForeignMatrix matrix, const FieldRequest& request, Notes& notes, const Progress& progress) {
    const AdviceWords& advice = request.advice;
    settleUnreadField(matrix, request, notes);
    const bool knowsP = request.p || matrix.stated.p != 0;
    if (!knowsP && request.fallback.characteristic() == 2)
        refuseNegatives(matrix, advice);
    const FieldChoice choice = chooseField(matrix, request, progress);
    if (const Prime p = choice.field.characteristic(); p != 2 && matrix.holdsOnlyModTwo)
        throw InputError(concat("An input comes twice in one of its sums, and sums are only worked out modulo 2. For "
                                "characteristic ",
                                p, ", give the matrix as a table."),
                         "p");
    if (!choice.note.empty())
        notes.emplace_back(trimmed(choice.note));
    Assessment result{judgeMatrix(std::move(matrix), choice.field, notes, progress), choice.field, choice.origin};

    const Verdict& verdict = result.verdict;
    const bool showsValues = verdict.orthogonal && verdict.values;
    if (showsValues && result.origin == FieldOrigin::Assumed)
        notes.push_back(concat("No field is stated, so c and d are for the default, ", describeField(result.field),
                               ". ", advice.givePolynomial, " for another."));
    else if (showsValues && result.origin == FieldOrigin::Guessed)
        notes.push_back(concat("No field is stated. The verdict holds in ", describeField(result.field),
                               ", the least that has the entries. ", advice.givePolynomial, " to find c and d."));
    else if (!verdict.orthogonal && !knowsP && !request.field)
        notes.push_back(
            concat("Assumed characteristic ", result.field.characteristic(), ". ", advice.giveP, " for another."));
    return result;
}

} // namespace qbqo
