#include "stated_field.h"

#include "../../field/parse.h"
#include "../../field/spelling.h"
#include "field_calls.h"
#include "field_names.h"
#include "remarks.h"

#include <algorithm>
#include <limits>

namespace qbqo::reader {
namespace {

using spelling::degreeFrom;
using spelling::PrimePower;

// A statement stands at the start or the end of a line, which may hold a whole matrix between the two.
constexpr std::size_t statementReach = 12'000;

/// As rfind(), which is many times slower than find() to learn that a marker is absent, as nearly all are.
std::size_t findLast(std::string_view line, std::string_view marker) {
    return contains(line, marker) ? line.rfind(marker) : std::string_view::npos;
}

std::optional<std::string_view> textAfter(std::string_view line, std::string_view marker) {
    const std::size_t at = findLast(line, marker);
    return at == std::string_view::npos ? std::nullopt : std::optional(line.substr(at + marker.size()));
}

std::string_view takeDecimal(std::string_view& text) {
    takeRun(text, " \n\"{");
    const std::string_view digits = takeWhile(text, isDigit);
    text = trimmed(text);
    return digits;
}

/// One line, or one end of a long one.
class Sentence {
public:
    Sentence(std::string_view part, bool isOnTable)
        : cased_(withPlainFieldNames(part)), text_(lowered(cased_)), isOnTable_(isOnTable) {}

    /// In lower case.
    std::string_view text() const { return text_; }
    std::string_view before(std::size_t at) const { return std::string_view(cased_).substr(0, at); }
    bool speaksOfMatrixAt(std::size_t at) const { return speaksOfMatrix({before(at), text().substr(at), isOnTable_}); }

    /// It names a field or a modulus, and says nothing of the matrix by that.
    bool hasRemark = false;

private:
    std::string cased_;
    std::string text_;
    bool isOnTable_;
};

/// The rest of a line, from a number that may be the size of a field.
struct Number {
    std::string_view text;
    bool isInBrackets = false;
    bool isSubscript = false;
};

/// Whether an exponent comes next that is the shape of a matrix, as in ^{8 × 8}.
bool startsShape(std::string_view text) {
    if (!takePrefix(text, "^"))
        return false;
    takeRun(text, "{( ");
    const bool hasNumber = !takeDecimal(text).empty();
    return !hasNumber || text.starts_with('x') || text.starts_with("×") || text.starts_with("\\times");
}

/// From "16", "2^4" or, in a call, "2, 4". After a subscript, as in 𝔽_2^8, an exponent counts the entries of a vector.
std::optional<PrimePower> orderIn(const Number& number) {
    std::string_view text = number.text;
    std::optional<PrimePower> order = spelling::asPrimePower(takeDecimal(text));
    if (!order)
        return std::nullopt;
    const bool isPower = !number.isSubscript && !startsShape(text) && takePrefix(text, "^");
    if (isPower || (number.isInBrackets && takePrefix(text, ","))) {
        const std::string_view digits = takeDecimal(text);
        if (!digits.empty() && !text.starts_with('*') && !text.starts_with('#'))
            order->degree *= degreeFrom(digits);
    }
    return order->degree >= 1 && order->degree <= maxDegree ? order : std::nullopt;
}

/// What follows a marker that starts a word, where that is a number and the words are about the matrix.
std::optional<Number> numberAfter(Sentence& sentence, std::string_view marker) {
    const std::string_view line = sentence.text();
    const bool hasPreposition = marker.ends_with(" f") || marker.ends_with(" z");
    for (std::size_t at = findLast(line, marker); at != std::string_view::npos; at = line.rfind(marker, at - 1)) {
        std::string_view rest = line.substr(at + marker.size());
        takeRun(rest, " =:_");
        const bool isInBrackets = !rest.empty() && isIn(rest[0], "([{") && !marker.starts_with("modulus");
        rest = trimmed(rest.substr(isInBrackets ? 1 : 0));
        const bool startsWord = at == 0 || !isLetter(marker[0]) || (!isLetter(line[at - 1]) && !isDigit(line[at - 1]));
        if (startsWord && !rest.empty() && isDigit(rest[0])) {
            const bool isSubscript = !isInBrackets && (marker == "𝔽" || marker == "ℤ");
            if (sentence.speaksOfMatrixAt(hasPreposition ? at + marker.size() - 1 : at))
                return Number{rest, isInBrackets, isSubscript};
            sentence.hasRemark = true;
        }
        if (at == 0)
            break;
    }
    return std::nullopt;
}

/// As in "mod 3". Sets `isUnread` for a number that is no prime.
std::optional<PrimePower> primeStatedIn(Sentence& sentence, bool& isUnread) {
    const std::string_view line = sentence.text();
    for (const std::string_view marker : {"mod",
                                          "pmod",
                                          "bmod",
                                          "modulo",
                                          "modulus",
                                          "zmod",
                                          "zmodnz",
                                          "integers(",
                                          "integermodring",
                                          "integerring",
                                          "residue_ring(zz,",
                                          "z/",
                                          "zz/",
                                          "ℤ/",
                                          "ℤ",
                                          "over z",
                                          "in z",
                                          "∈ z",
                                          "of z",
                                          "from z",
                                          "characteristic",
                                          "char",
                                          "mod(1,"}) {
        const bool isOfAnEntry = (marker == "mod" && (contains(line, "mod(") || contains(line, "mod["))) ||
                                 (marker == "mod(1," && !contains(line, "ffgen"));
        const std::optional<Number> number = isOfAnEntry ? std::nullopt : numberAfter(sentence, marker);
        if (!number)
            continue;
        std::string_view rest = number->text;
        const std::optional<PrimePower> order = spelling::asPrimePower(takeDecimal(rest));
        if (order && order->degree == 1 && (!rest.starts_with('^') || number->isSubscript || startsShape(rest)))
            return order;
        isUnread = true;
    }
    return std::nullopt;
}

/// Sets `isUnread` for a number that is the size of no field.
std::optional<PrimePower> orderStatedIn(Sentence& sentence, bool& isUnread) {
    std::optional<PrimePower> largest;
    for (const std::string_view marker :
         {"gf", "finitefield", "finite_field", "galoisfield", "galois_field", "order=", "z = z(", "z=z(", "{f}_", "𝔽",
          "over f", "in f", "∈ f", "of f", "from f", "field of size", "field of order", "field with", "\"p\":"}) {
        const std::optional<Number> number = numberAfter(sentence, marker);
        const std::optional<PrimePower> order = number ? orderIn(*number) : std::nullopt;
        isUnread = isUnread || (number && !order);
        if (order && (!largest || order->degree > largest->degree))
            largest = order;
    }
    if (!largest)
        largest = primeStatedIn(sentence, isUnread);
    if (std::optional<Number> degree = largest ? numberAfter(sentence, "field of degree") : std::nullopt)
        largest->degree = degreeFrom(takeDecimal(degree->text));
    return largest;
}

/// Up to the comma or the bracket that ends an argument.
std::string_view argumentAt(std::string_view text) {
    int depth = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        depth += depthChange(text[i], '(');
        if (depth < 0 || (depth == 0 && isIn(text[i], ",;>]}&")))
            return text.substr(0, i);
    }
    return text;
}

/// Words after which a field's polynomial may stand.
struct ModulusMarker {
    std::string_view words;
    bool namesPolynomial = false; ///< So a bare number after it is meant as one.
    bool takesAnyText = false;    ///< What follows is tried even if it does not look like one.
    bool takesDecimal = false;    ///< Digits after it are decimal, whatever they look like.
    bool takesDegree = false;     ///< A bare number after it is the degree.
};

/// Sets `isUnread` for what looks like one, and is not. `degree` is 0 where none is stated.
std::optional<Polynomial> modulusAfter(const ModulusMarker& marker, std::string_view line, Prime p, int degree,
                                       bool& isUnread) {
    std::optional<std::string_view> rest = textAfter(line, marker.words);
    if (!rest || (isLetter(marker.words.back()) && !rest->empty() && isLetter(rest->front())))
        return std::nullopt;
    takeRun(*rest, " =:");
    std::string_view text = trimmed(argumentAt(*rest));
    takePrefix(text, "is ");
    const bool namesPolynomial = marker.namesPolynomial || degree > 1;
    const bool looksLikeOne =
        !text.empty() && (contains(text, "+") || text.starts_with("0x") || (namesPolynomial && isDigit(text[0])));
    const bool isDegreeOrPrime =
        allDigits(text) && (!namesPolynomial || marker.takesDegree || spelling::saturated(text) <= p);
    try {
        Notes unused;
        if (marker.takesDecimal && consistsOf(text, "\"0123456789"))
            return Field(p, polynomialFromDigits(takeDecimal(text), 10, p)).modulus();
        if (!isDegreeOrPrime && !text.starts_with('[') && (looksLikeOne || marker.takesAnyText))
            return parseField(text, p, unused).modulus();
        isUnread = isUnread || (text.starts_with('[') && degree > 1);
    } catch (const InputError&) { // Such words are common in titles, and need not lead to a polynomial.
        isUnread = isUnread || looksLikeOne;
    }
    return std::nullopt;
}

/// Such as "the generator polynomial" of a code, and "circulant modulo x^8 + 1".
bool isRemarkOnPolynomial(const Sentence& sentence, std::string_view marker) {
    const std::size_t at = sentence.text().rfind(marker);
    if (marker.starts_with("poly"))
        return namesOtherPolynomial(sentence.before(at));
    return marker.starts_with("mod") && marker.ends_with(' ') && !sentence.speaksOfMatrixAt(at);
}

std::optional<Polynomial> modulusStatedIn(Sentence& sentence, Prime p, int degree, bool& isUnread) {
    const std::string gap = concat("algebraicextension(gf(", p, "),");
    const std::string mathematica = concat("finitefield[", p, ",");
    const std::initializer_list<ModulusMarker> markers = {
        {.words = "\"poly\":", .namesPolynomial = true, .takesDecimal = true},
        {.words = "modulus"},
        {.words = "polynomial", .namesPolynomial = true, .takesAnyText = true},
        {.words = "poly", .namesPolynomial = true},
        {.words = "modulo ", .takesAnyText = true},
        {.words = "mod ", .takesAnyText = true},
        {.words = "irreducible", .namesPolynomial = true},
        {.words = ") |"},
        {.words = ")|"},
        {.words = "ffgen("},
        {.words = gap},
        {.words = mathematica, .takesDegree = true}};
    for (const ModulusMarker& marker : markers) {
        bool isBad = false;
        std::optional<Polynomial> modulus = modulusAfter(marker, sentence.text(), p, degree, isBad);
        const bool fitsField = modulus && degreeOf(*modulus) == degree;
        const bool followsField = degree > 1 && marker.words.starts_with("mod");
        if ((modulus || isBad) && !fitsField && !followsField && isRemarkOnPolynomial(sentence, marker.words)) {
            sentence.hasRemark = true;
            continue;
        }
        if (modulus)
            return modulus;
        isUnread = isUnread || isBad;
    }
    return std::nullopt;
}

void markUnread(std::string_view words, int line, bool isOnlyPolynomial, FieldStatement& stated) {
    const std::string_view what = isOnlyPolynomial ? "polynomial" : "modulus or a field";
    stated.unread = concat("Line ", line, " states a ", what,
                           " that is not understood, or makes no field: ", inQuotes(trimmed(words)), ".");
    stated.isOnlyPolynomialUnread = isOnlyPolynomial;
}

void takeStatement(Sentence& sentence, std::string_view part, int line, FieldStatement& stated) {
    bool hasUnreadOrder = false;
    bool hasUnreadModulus = false;
    const std::optional<PrimePower> order = orderStatedIn(sentence, hasUnreadOrder);
    const Prime p = order ? order->p : std::max<Prime>(stated.p, 2);
    const int degree = order ? order->degree : stated.degree;
    const std::optional<Polynomial> modulus = modulusStatedIn(sentence, p, degree, hasUnreadModulus);
    if (modulus && (degreeOf(*modulus) > 1 || order || stated.degree == 1)) {
        stated = {p, degreeOf(*modulus), modulus, line};
        return;
    }
    // GF(2) may be only the ground of a field that was stated before.
    const bool addsNothing = order && order->p == stated.p && (order->degree == 1 || order->degree == stated.degree);
    if (order && (!addsNothing || contains(sentence.text(), ") array.")))
        stated = {order->p, order->degree, std::nullopt, line};
    if ((hasUnreadOrder && !order) || (hasUnreadModulus && !stated.modulus))
        markUnread(part, line, !hasUnreadOrder || order, stated);
}

/// The last line on which a table's name still stands for it.
int lastLineOfName(const Table& table, const std::vector<Table>& tables) {
    for (const Table& other : tables) {
        if (!table.name.empty() && other.name == table.name && other.firstLine() > table.lastLine)
            return other.firstLine() - 1;
    }
    return std::numeric_limits<int>::max();
}

/// A line that states the field was not skipped, unless it has another statement too.
void unskipFieldLine(int line, Source& source) {
    if (std::ranges::count(source.skippedLines, line) == 0)
        return;
    std::string_view rest = source.text;
    for (int passed = 1; passed < line; ++passed)
        takeLine(rest);
    std::string_view text = takeLine(rest);
    takeWhile(text, [](char c) { return c != ';'; });
    takeRun(text, "; \t\r");
    if (text.empty() || isIn(text[0], "%#"))
        std::erase(source.skippedLines, line);
}

} // namespace

FieldStatement fieldStatedFor(const Table& table, const std::vector<Table>& tables, Source& source) {
    const bool isLastTable = &table == &tables.back();
    FieldStatement stated;
    std::vector<int> remarks;
    int lastLineRead = 0;
    std::string_view rest = source.text;
    for (int line = 1; !rest.empty(); ++line) {
        // What follows a table counts only for what was not said before it.
        const bool isSettled = stated.p != 0 && (stated.modulus || stated.line <= table.lastLine);
        if (line > table.lastLine && (!isLastTable || isSettled))
            break;
        lastLineRead = line;
        const std::string_view text = takeLine(rest);
        const bool isInside = line > table.firstLine() && line < table.lastLine && table.form != Form::Counted;
        if (isInside)
            continue;
        const std::string_view head = text.substr(0, statementReach);
        const std::string_view tail = tailOf(text, statementReach);
        const bool isOnTable = line >= table.firstLine() && line <= table.lastLine;
        for (const std::string_view part : {head, text.size() > statementReach ? tail : ""}) {
            if (std::ranges::none_of(part, [](char c) { return isLetter(c) || (c & 0x80) != 0; }))
                continue;
            Sentence sentence(part, isOnTable);
            takeStatement(sentence, part, line, stated);
            if (sentence.hasRemark && stated.line != line)
                remarks.push_back(line);
        }
    }
    heedModulusArgument(source, lastLineRead, remarks, stated);
    const std::vector<int> otherCalls = heedMatlabCalls(table, lastLineOfName(table, tables), source, stated);
    if (!otherCalls.empty())
        source.notes.push_back(concat("Took no field from the call of gf on ", describeLines(otherCalls),
                                      ", which does not name this matrix."));
    if (table.prime != 0 && stated.p != table.prime)
        stated = {table.prime, 1, std::nullopt, std::max(table.primeLine, table.lastLine)};
    if (!remarks.empty())
        source.notes.push_back(concat("Took no field from the remark on ", describeLines(remarks),
                                      ". To state one, write \"over GF(3)\" or \"entries modulo 3\"."));
    unskipFieldLine(stated.line, source);
    return stated;
}

std::vector<std::string> ownExportValues(std::string_view text) {
    if (text.size() > statementReach) { // Another program may have sorted the keys of JSON.
        const std::string_view end = tailOf(text, statementReach);
        text = contains(end, "\"which\":") ? end : text.substr(0, statementReach);
    }
    std::optional<std::string_view> rest;
    if (contains(text, "qbqo "))
        rest = textAfter(text, ", with 0 and 1 as ");
    if (!rest && contains(text, "\"which\":"))
        rest = textAfter(text, "\"values\": [");
    std::vector<std::string> values;
    while (rest && values.size() < 2) {
        values.emplace_back(takeDecimal(*rest));
        takeRun(*rest, "\", and");
    }
    return values;
}

} // namespace qbqo::reader
