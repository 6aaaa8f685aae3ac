#include "spelling.h"

#include "../support/scanning.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <limits>

namespace qbqo::spelling {
namespace {

constexpr char raised = '\x01'; // Marks a digit that was a superscript.

std::string_view takeNumeral(std::string_view& text) {
    const std::string_view digits = takeWhile(text, isDigit);
    text = trimmed(text);
    return digits;
}

bool take(std::string_view& text, char wanted) {
    if (!text.starts_with(wanted))
        return false;
    text = trimmed(text.substr(1));
    return true;
}

/// Takes one of these brackets, and gives the one that will close it.
std::optional<char> takeOpener(std::string_view& text, std::string_view openers) {
    for (const char opener : openers) {
        if (take(text, opener))
            return closerOf(opener);
    }
    return std::nullopt;
}

// One letter, or Sage's name for a generator: z and the degree. "x4" is a lost superscript, and no name.
std::string_view takeVariable(std::string_view& text) {
    if (text.empty() || !isLetter(text.front()))
        return {};
    std::size_t length = 1;
    while (text.front() == 'z' && length < text.size() && isDigit(text[length]))
        ++length;
    const std::string_view name = text.substr(0, length);
    text = trimmed(text.substr(length));
    return name;
}

bool takeTerm(std::string_view& text, Sum& sum, bool negative) {
    Term term{.negative = negative};
    const std::string_view coefficient = takeNumeral(text);
    const bool multiplied = !coefficient.empty() && take(text, '*');
    const std::string_view variable = takeVariable(text);
    if (variable.empty() && (coefficient.empty() || multiplied))
        return false;
    if (!coefficient.empty())
        term.coefficient = coefficient;
    if (!variable.empty()) {
        if (!sum.variable.empty() && sum.variable != variable)
            return false;
        sum.variable = variable;
        term.exponent = "1";
        if (take(text, '^')) {
            const std::optional<char> closer = takeOpener(text, "{(");
            term.exponent = takeNumeral(text);
            if (term.exponent.empty() || (closer && !take(text, *closer)))
                return false;
        }
    }
    sum.terms.push_back(term);
    return true;
}

std::optional<Polynomial> readTuple(std::string_view text, Prime p) {
    const std::size_t end = text.rfind(')');
    if (!text.starts_with('(') || end == std::string_view::npos)
        return std::nullopt;
    const std::string_view base = text.substr(end + 1);
    const auto digits = readList(text.substr(0, end + 1));
    if (!digits || (base != concat('_', p) && base != concat("_{", p, '}')) || std::ranges::max(*digits) >= p)
        return std::nullopt;
    Polynomial f(digits->rbegin(), digits->rend());
    dropLeadingZeros(f);
    return f;
}

} // namespace

std::string withCarets(std::string text) {
    static constexpr std::array<std::string_view, 10> digits = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    std::ranges::replace(text, raised, '?');
    for (int digit = 0; digit < 10; ++digit)
        replaceAll(text, digits[digit], concat(raised, digit));
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != raised)
            result += text[i];
        else if (i < 2 || text[i - 2] != raised)
            result += '^';
    }
    return result;
}

std::string normalized(std::string_view text) {
    std::string plain = withCarets(lowered(withPlainPunctuation(std::string(text))));
    static const std::vector<std::pair<std::string_view, std::string_view>> rewrites = {
        {"$.1", "f.1"},  {"$", ""},  {"\\(", ""}, {"\\)", ""},      {"\\,", " "},
        {"\\cdot", "*"}, {"·", "*"}, {"**", "^"}, {"\\alpha", "g"}, {"alpha", "g"},
        {"α", "g"},      {"Α", "g"}, {"₂", "_2"}, {"⊕", "+"},       {"\t", " "}};
    for (const auto& [from, to] : rewrites)
        replaceAll(plain, from, to);
    return std::string(trimmed(plain));
}

std::optional<Polynomial> readInteger(std::string_view text, Prime p) {
    const std::size_t suffix = text.find_last_not_of("ul") + 1; // As C marks integers.
    if (suffix > 0 && text.size() - suffix <= 3 && isDigit(text.front()) && (suffix > 1 || text.size() - suffix > 1))
        text = text.substr(0, suffix);
    if (allDigits(text))
        return polynomialFromDigits(text, 10, p);
    if (text.starts_with("0x") && consistsOf(text.substr(2), hexAlphabet))
        return polynomialFromDigits(text.substr(2), 16, p);
    if (text.starts_with("0b") && consistsOf(text.substr(2), "01"))
        return polynomialFromDigits(text.substr(2), 2, p);
    return readTuple(text, p);
}

std::optional<Sum> readSum(std::string_view text) {
    if (text.starts_with("0x") || text.starts_with("0b"))
        return std::nullopt;
    Sum sum;
    bool negative = take(text, '-');
    while (takeTerm(text, sum, negative)) {
        if (text.empty())
            return sum.variable.empty() ? std::nullopt : std::optional(sum);
        negative = take(text, '-');
        if (!negative && !take(text, '+'))
            break;
    }
    return std::nullopt;
}

std::optional<std::vector<std::uint64_t>> readList(std::string_view text) {
    const std::optional<char> closer = takeOpener(text, "[({");
    std::vector<std::uint64_t> numbers;
    while (!text.empty() && isDigit(text.front())) {
        numbers.push_back(saturated(takeNumeral(text)));
        take(text, ',');
    }
    if (!closer || numbers.empty() || !take(text, *closer) || !text.empty())
        return std::nullopt;
    return numbers;
}

std::uint64_t saturated(std::string_view digits) {
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return error == std::errc{} ? value : std::numeric_limits<std::uint64_t>::max();
}

int degreeFrom(std::string_view digits) {
    return static_cast<int>(std::min<std::uint64_t>(saturated(digits), maxDegree + 1));
}

} // namespace qbqo::spelling
