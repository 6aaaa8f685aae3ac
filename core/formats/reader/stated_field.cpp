#include "stated_field.h"

#include "../../field/parse.h"
#include "../../field/spelling.h"
#include "../../field/standard_polynomials.h"
#include "layouts.h"

#include <algorithm>

namespace qbqo::reader {
namespace {

// A statement stands at the start or the end of a line, which may hold a whole matrix between the two.
constexpr std::size_t statementReach = 12'000;

std::optional<std::string_view> textAfter(std::string_view line, std::string_view marker) {
    const std::size_t at = line.rfind(marker);
    return at == std::string_view::npos ? std::nullopt : std::optional(line.substr(at + marker.size()));
}

std::string_view takeDecimal(std::string_view& text) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \"{")));
    const std::string_view digits(text.begin(), std::ranges::find_if_not(text, isDigit));
    text = trimmed(text.substr(digits.size()));
    return digits;
}

int degreeFrom(std::string_view digits) {
    return static_cast<int>(std::min<std::uint64_t>(spelling::saturated(digits), maxDegree + 1));
}

/// From "16", "2^4" or "2, 4".
std::optional<std::pair<Prime, int>> orderIn(std::string_view text) {
    std::optional<std::pair<Prime, int>> order = spelling::asPrimePower(takeDecimal(text));
    if (order && (text.starts_with('^') || text.starts_with(','))) {
        text.remove_prefix(1);
        const std::string_view digits = takeDecimal(text);
        if (!digits.empty() && !text.starts_with('*') && !text.starts_with('#'))
            order->second *= degreeFrom(digits);
    }
    return order && order->second >= 1 && order->second <= maxDegree ? order : std::nullopt;
}

std::optional<std::pair<Prime, int>> orderStatedIn(std::string_view line) {
    std::optional<std::pair<Prime, int>> largest;
    for (const std::string_view marker : {"gf(", "finitefield(", "finitefield[", "galoisfield(", "zmod(",
                                          "order=", "z = z(", "z=z(", "{f}_", "of size "}) {
        const std::optional<std::string_view> rest = textAfter(line, marker);
        if (!rest || (marker == "of size " && !contains(line, "finite field")))
            continue;
        if (const auto order = orderIn(*rest); order && (!largest || order->second > largest->second))
            largest = order;
    }
    if (std::optional<std::string_view> rest = textAfter(line, "\"p\":"))
        largest = spelling::asPrimePower(takeDecimal(*rest));
    if (std::optional<std::string_view> rest = textAfter(line, "mod(1,"); rest && contains(line, "ffgen"))
        largest = spelling::asPrimePower(takeDecimal(*rest));
    return largest;
}

/// Up to the comma or the bracket that ends an argument.
std::string_view argumentAt(std::string_view text) {
    int depth = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        depth += (text[i] == '(' ? 1 : 0) - (text[i] == ')' ? 1 : 0);
        if (depth < 0 || (depth == 0 && contains(",;>]}&", text.substr(i, 1))))
            return text.substr(0, i);
    }
    return text;
}

std::optional<Polynomial> modulusStatedIn(std::string_view line, Prime p) {
    const std::string extension = concat("algebraicextension(gf(", p, "),");
    const std::string mathematica = concat("finitefield[", p, ",");
    for (const std::string_view marker : std::initializer_list<std::string_view>{
             "modulus=", "modulus =", "irreducible_poly=", "irreducible_poly:", "polynomial =", "polynomial ",
             "modulo ", "\"poly\":", ") |", ")|", "ffgen(", extension, mathematica}) {
        const std::optional<std::string_view> rest = textAfter(line, marker);
        if (!rest)
            continue;
        const std::string_view text = trimmed(argumentAt(*rest));
        const bool isBareNumber = allDigits(text) && !marker.starts_with("irreducible");
        try {
            Notes unused;
            if (std::string_view quoted = text;
                marker == "\"poly\":" && consistsOf(text, "\"0123456789")) // Decimal, whatever it looks like.
                return Field(p, polynomialFromDigits(takeDecimal(quoted), 10, p)).modulus();
            if (!isBareNumber && !text.starts_with('['))
                return parseField(text, p, unused).modulus();
        } catch (const InputError&) { // Such words are common in titles, and need not lead to a polynomial.
            continue;
        }
    }
    return std::nullopt;
}

// MATLAB and Octave make an array with gf(entries, m) or gf(entries, m, polynomial).
void takeMatlabCall(std::string_view afterEntries, int line, FieldStatement& stated) {
    std::string_view rest = trimmed(afterEntries);
    if (!rest.starts_with(','))
        return;
    rest.remove_prefix(1);
    const int m = degreeFrom(takeDecimal(rest));
    if (m < 2 || m > maxMatlabDegree)
        return;
    rest.remove_prefix(rest.starts_with(',') ? 1 : 0);
    const std::string_view digits = takeDecimal(rest);
    const Polynomial modulus = digits.empty() ? matlabPolynomial(m) : polynomialFromDigits(digits.substr(0, 8), 10, 2);
    if (rest.starts_with(')') && degreeOf(modulus) == m && isIrreducible(modulus, 2))
        stated = {2, m, modulus, line};
}

void takeStatement(std::string_view part, int line, FieldStatement& stated) {
    if (std::ranges::none_of(part, isLetter))
        return;
    std::string text = lowered(part);
    replaceAll(text, "**", "^");
    replaceAll(text, " *)", ";");
    replaceAll(text, " */", ";");
    const std::optional<std::pair<Prime, int>> order = orderStatedIn(text);
    const Prime p = order ? order->first : stated.p;
    if (const std::optional<Polynomial> modulus = p != 0 ? modulusStatedIn(text, p) : std::nullopt) {
        stated = {p, degreeOf(*modulus), modulus, line};
        return;
    }
    // GF(2) may be only the ground of a field that was stated before.
    const bool addsNothing =
        order && order->first == stated.p && (order->second == 1 || order->second == stated.degree);
    if (order && (!addsNothing || contains(text, ") array.")))
        stated = {order->first, order->second, std::nullopt, line};
}

} // namespace

FieldStatement fieldStatedFor(const Table& table, bool isLastTable, const Source& source) {
    FieldStatement stated;
    bool inMatlabCall = false;
    std::string_view rest = source.text;
    for (int line = 1; !rest.empty() && (line <= table.lastLine || (isLastTable && stated.p == 0)); ++line) {
        const std::string_view text = takeLine(rest);
        const bool isInside = line > table.firstLine() && line < table.lastLine && table.form != Form::Counted;
        if (isInside)
            continue;
        const std::string_view head = text.substr(0, statementReach);
        const std::string_view tail = text.substr(text.size() - head.size());
        takeStatement(head, line, stated);
        if (text.size() > statementReach)
            takeStatement(tail, line, stated);
        inMatlabCall = inMatlabCall || contains(head, "gf([");
        if (inMatlabCall && line == table.lastLine && contains(tail, "]"))
            takeMatlabCall(*textAfter(tail, "]"), line, stated);
    }
    if (const auto factor = source.primeAfterLine.find(table.lastLine);
        factor != source.primeAfterLine.end() && stated.p != factor->second)
        stated = {factor->second, 1, std::nullopt, table.lastLine};
    return stated;
}

std::vector<std::string> ownExportValues(std::string_view text) {
    text = text.substr(0, statementReach);
    std::optional<std::string_view> rest =
        contains(text, "qbqo ") ? textAfter(text, ", with 0 and 1 as ") : std::nullopt;
    if (!rest && contains(text, "\"which\":"))
        rest = textAfter(text, "\"values\": [");
    std::vector<std::string> values;
    while (rest && values.size() < 2) {
        values.emplace_back(takeDecimal(*rest));
        rest->remove_prefix(std::min(rest->size(), rest->find_first_not_of("\", and")));
    }
    return values;
}

} // namespace qbqo::reader
