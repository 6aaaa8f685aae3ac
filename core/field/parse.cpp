#include "parse.h"

#include "../support/errors.h"
#include "../support/scanning.h"
#include "notation.h"
#include "printed.h"
#include "spelling.h"
#include "standard_polynomials.h"

#include <algorithm>
#include <set>

namespace qbqo {
namespace {

constexpr std::size_t maxSpellingLength = 20000;
constexpr std::size_t maxExponentDigits = 1300;

std::string normalizedWithinLimit(std::string_view text, const std::string& option) {
    if (text.size() > maxSpellingLength)
        throw InputError(concat(option, " may be at most ", maxSpellingLength, " characters long."), option);
    return spelling::withoutWrapping(spelling::normalized(text));
}

// Without its 0x, 1b would be 1·b, which is x.
void refuseBareHex(const std::string& plain, Prime p, const std::string& option) {
    const bool hasPrefix = plain.starts_with("0b") && consistsOf(plain.substr(2), "01");
    if (plain.size() < 2 || !consistsOf(plain, hexAlphabet) || allDigits(plain) || hasPrefix)
        return;
    const std::string_view digits = std::string_view(plain).substr(0, plain.size() - 1);
    const bool isTerm = allDigits(digits) && spelling::saturated(digits) > 1 && spelling::saturated(digits) < p;
    if (!isTerm)
        throw InputError(concat(inQuotes(plain), " looks like hexadecimal. If it is, write 0x", shortened(plain), "."),
                         option);
}

std::optional<spelling::Sum> readAnySum(const std::string& text, Prime p, const std::string& option) {
    std::optional<spelling::Sum> sum = spelling::readSum(text);
    return sum ? sum : spelling::readPrintedSum(text, p, option);
}

std::optional<Element> readGapElement(const std::string& text, const Field& field, const std::string& option) {
    const auto expression = contains(text, "z(") ? spelling::readPrintable(text) : std::nullopt;
    if (!expression || expression->isConstant())
        return std::nullopt;
    const auto fits = [&](const spelling::Monomial& term) {
        return term.symbol.empty() || (term.gapDegree > 0 && field.degree() % term.gapDegree == 0);
    };
    if (expression->p != field.characteristic() || !std::ranges::all_of(expression->terms, fits) ||
        conwayPolynomial(expression->p, field.degree()) != field.modulus())
        throw InputError(concat(inQuotes(text), " is in GAP's notation, which needs Conway's polynomial for a field "
                                                "that holds it. Choose the field by p and its degree."),
                         option);
    return spelling::gapElement(*expression, field);
}

void addTerm(Polynomial& f, std::uint64_t exponent, std::uint64_t coefficient, Prime p) {
    if (exponent > maxDegree)
        throw InputError(concat("The degree is too high: a field polynomial may have degree up to ", maxDegree, "."),
                         "poly");
    f.resize(std::max<std::size_t>(f.size(), exponent + 1));
    f[exponent] = static_cast<std::uint32_t>((f[exponent] + coefficient) % p);
    dropLeadingZeros(f);
}

std::uint64_t coefficientOf(const spelling::Term& term, Prime p, const std::string& option) {
    const std::uint64_t value = spelling::saturated(term.coefficient);
    if (value >= p)
        throw InputError(concat("The coefficient ", shortened(term.coefficient), " is not in GF(", p,
                                "): coefficients run from 0 to ", p - 1, ". For another characteristic, set p."),
                         option);
    return term.negative ? (p - value) % p : value;
}

Polynomial fromList(const std::vector<std::uint64_t>& numbers, Prime p, Notes& notes) {
    const bool distinct = std::set(numbers.begin(), numbers.end()).size() == numbers.size();
    Polynomial lowFirst;
    if (std::ranges::max(numbers) >= p) {
        if (!distinct)
            throw InputError("An exponent is repeated. List each once, as in [4,3,0].", "poly");
        for (const std::uint64_t exponent : numbers)
            addTerm(lowFirst, exponent, 1, p);
        notes.push_back(concat("Read the list as exponents: ", shortPolynomialText(lowFirst), "."));
        return lowFirst;
    }
    Polynomial highFirst;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        addTerm(lowFirst, i, numbers[i], p);
        addTerm(highFirst, numbers.size() - 1 - i, numbers[i], p);
    }
    if (lowFirst != highFirst)
        throw InputError(concat("This list is ambiguous, as tools order coefficients either way: highest first it is ",
                                shortPolynomialText(highFirst), ", lowest first ", shortPolynomialText(lowFirst),
                                ". Type the one you mean."),
                         "poly");
    return lowFirst;
}

bool makesField(const Polynomial& f) {
    return degreeOf(f) <= maxDegree && isIrreducible(f, 2);
}

Field fromBareBits(const std::string& digits, Notes& notes) {
    const Polynomial binary = polynomialFromDigits(digits, 2, 2);
    const Polynomial decimal = polynomialFromDigits(digits, 10, 2);
    if (makesField(binary)) {
        notes.push_back(concat("Read ", shortened(digits), " as binary: ", shortPolynomialText(binary), "."));
        return {2, binary};
    }
    if (makesField(decimal)) {
        notes.push_back(concat("Read ", shortened(digits), " as decimal, since its binary reading is reducible: ",
                               shortPolynomialText(decimal), "."));
        return {2, decimal};
    }
    try { // Neither gives a field, and the constructor's refusal says why.
        return {2, binary};
    } catch (const InputError& error) {
        throw InputError(concat("Read as binary: ", error.what(), " Read as decimal it gives no field either."),
                         "poly");
    }
}

std::string inHexAndDecimal(const Polynomial& f) {
    return concat(shortened(hexText(f, 2)), ", which is ", shortened(integerText(f, 2)));
}

bool isCrcWidth(std::size_t width) {
    return width == 16 || width == 32 || width == 64;
}

// Tables of constants often leave out the leading term, as 0x1B stands for 0x11B.
std::string adviceOnTopBit(Polynomial f, std::size_t width) {
    f.resize(width);
    f.push_back(1);
    if (makesField(f))
        return concat(" The top bit is often left out: did you mean ", inHexAndDecimal(f), "?");
    if (isCrcWidth(width) && f.front() == 1)
        return concat(" With the top bit that a CRC's constant leaves out, it is ", hexText(f, 2),
                      ", which is reducible too.");
    return {};
}

// Code for CRCs leaves it out too, and writes the other bits backwards, as 0xEDB88320 stands for 0x104C11DB7.
std::string adviceOnReflection(Polynomial f, std::size_t width) {
    constexpr std::size_t leastCrcWidth = 8;
    if (f.size() != width || width < leastCrcWidth) // The constant term, 1, would be its highest bit.
        return {};
    std::ranges::reverse(f);
    f.push_back(1);
    if (makesField(f))
        return concat(" CRC code often writes the bits reflected: did you mean ", inHexAndDecimal(f), "?");
    if (isCrcWidth(width))
        return concat(" As a CRC's constant with the bits reflected, it is ", hexText(f, 2),
                      ", which is reducible too.");
    return {};
}

/// `width` is the number of bits that it was written with.
Field fromConstant(const Polynomial& f, std::size_t width) {
    try {
        return {2, f};
    } catch (const InputError& error) {
        throw InputError(concat(error.what(), adviceOnTopBit(f, width), adviceOnReflection(f, width)), "poly");
    }
}

// cmd.exe drops each ^ that is not in quotes, and a copy from a PDF loses the raising too.
void refuseLostCarets(const std::string& text, const std::string& option) {
    std::string restored;
    for (const char c : text) {
        if (!restored.empty() && isLetter(restored.back()) && isDigit(c))
            restored += '^';
        restored += c;
    }
    if (restored != text && spelling::readSum(restored))
        throw InputError(concat(inQuotes(text), " lacks a ^ before an exponent. Did you mean ", shortened(restored),
                                "? On a command line, put it in double quotes, since cmd.exe drops a bare ^."),
                         option);
}

Polynomial readPolynomial(const std::string& text, Prime p, Notes& notes) {
    if (const auto integer = spelling::readInteger(text, p))
        return *integer;
    if (const auto list = spelling::readList(text))
        return fromList(*list, p, notes);
    refuseBareHex(text, p, "poly");
    const auto sum = readAnySum(text, p, "poly");
    if (!sum || sum->variable.empty()) {
        refuseLostCarets(text, "poly");
        throw InputError(
            concat("Cannot read ", inQuotes(text), " as a polynomial. Write it like x^4+x^3+1, 25, 0x19 or [4,3,0]."),
            "poly");
    }
    Polynomial f;
    for (const spelling::Term& term : sum->terms)
        addTerm(f, spelling::saturated(term.exponent), coefficientOf(term, p, "poly"), p);
    return f;
}

} // namespace

Field parseField(std::string_view text, Prime p, Notes& notes) {
    checkFieldSize(p, 1, "poly");
    const std::string plain = normalizedWithinLimit(text, "poly");
    if (p == 2 && plain.size() > 1 && consistsOf(plain, "01"))
        return fromBareBits(plain, notes);
    const Polynomial f = readPolynomial(plain, p, notes);
    if (std::string_view digits = plain; p == 2 && takePrefix(digits, "0x"))
        return fromConstant(f, 4 * takeRun(digits, hexAlphabet).size());
    if (std::string_view digits = plain; p == 2 && takePrefix(digits, "0b"))
        return fromConstant(f, takeRun(digits, "01").size());
    if (p == 2 && allDigits(plain)) {
        const std::size_t bytes = (f.size() + 7) / 8;
        return fromConstant(f, 8 * bytes);
    }
    Field field(p, f);
    if (field.modulus() != f)
        notes.push_back(
            concat("Scaled the polynomial to ", shortPolynomialText(field.modulus()), ", which gives the same field."));
    return field;
}

Element parseElement(std::string_view text, const Field& field, const std::string& option) {
    const std::string plain = normalizedWithinLimit(text, option);
    const Prime p = field.characteristic();
    const auto outOfRange = [&] {
        return InputError(concat(inQuotes(plain), " is not in ", fieldName(field),
                                 ", whose non-zero elements run from ", nonZeroRange(field), "."),
                          option);
    };
    if (const auto integer = spelling::readInteger(plain, p)) {
        if (!field.holds(*integer))
            throw outOfRange();
        return *integer;
    }
    if (const std::optional<Element> element = readGapElement(plain, field, option))
        return *element;
    refuseBareHex(plain, p, option);
    const auto sum = readAnySum(plain, p, option);
    if (sum && sum->variable.empty() && !sum->terms.empty()) { // A typed or a negative integer.
        const Element size = polynomialFromDigits(sum->terms[0].coefficient, 10, p);
        if (!field.holds(size) || (sum->terms[0].negative && p == 2))
            throw outOfRange();
        return sum->terms[0].negative ? field.subtract({}, size) : size;
    }
    if (!sum) {
        refuseLostCarets(plain, option);
        throw InputError(concat("Cannot read ", inQuotes(plain), " as an element of ", fieldName(field),
                                ". Write a number from ", nonZeroRange(field),
                                ", or a form like 0x7, 0b111, x^2+x+1 or g^7."),
                         option);
    }
    Element element;
    for (const spelling::Term& term : sum->terms) {
        const bool reduces = spelling::saturated(term.exponent) >= static_cast<std::uint64_t>(field.degree());
        if (term.exponent.size() > maxExponentDigits)
            throw InputError(concat("An exponent may have at most ", maxExponentDigits, " digits, and the one in ",
                                    inQuotes(plain), " has ", term.exponent.size(), "."),
                             option);
        if (reduces && sum->terms.size() > 1)
            throw outOfRange();
        const Element coefficient = polynomialFromInteger(coefficientOf(term, p, option), p);
        element = field.add(element, field.multiply(coefficient, field.powerOfX(term.exponent)));
    }
    return element;
}

std::string nonZeroRange(const Field& field) {
    const std::optional<std::uint64_t> size = field.size();
    return size ? concat("1 to ", *size - 1) : concat("1 to ", field.characteristic(), '^', field.degree(), " - 1");
}

std::string fieldName(const Field& field) {
    const std::string power = field.degree() > 1 ? concat('^', field.degree()) : "";
    return concat("GF(", field.characteristic(), power, ')');
}

} // namespace qbqo
