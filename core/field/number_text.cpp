#include "number_text.h"

#include "../support/scanning.h"
#include "expression.h"
#include "spelling.h"

#include <algorithm>

namespace qbqo::spelling {
namespace {

constexpr std::uint64_t leastInexactDouble = std::uint64_t{1} << 53;

// R prints this as 1e+05. Nothing shortens a smaller number, so only a larger one can have lost digits.
constexpr std::uint64_t mostSafelyShortened = 100000;

std::optional<std::int64_t> takeDecimalExponent(std::string_view& text) {
    constexpr std::uint64_t farPastAnyDouble = 1000;
    std::string_view rest = text;
    if (!takePrefix(rest, "e"))
        return std::nullopt;
    const bool negative = takePrefix(rest, "-");
    if (!negative)
        takePrefix(rest, "+");
    const std::string_view digits = takeWhile(rest, isDigit);
    if (digits.empty())
        return std::nullopt;
    text = rest;
    const auto size = static_cast<std::int64_t>(std::min(saturated(digits), farPastAnyDouble));
    return negative ? -size : size;
}

std::string takeDecimal(std::string_view& text, bool hasDecimalComma) {
    std::string digits(takeWhile(text, isDigit));
    const bool hasPoint = text.starts_with('.') || (hasDecimalComma && text.starts_with(','));
    std::int64_t shift = 0;
    if (hasPoint) {
        text.remove_prefix(1);
        const std::string_view fraction = takeWhile(text, isDigit);
        digits += fraction;
        shift = -std::ssize(fraction);
    }
    const std::optional<std::int64_t> exponent = takeDecimalExponent(text);
    shift += exponent.value_or(0);
    digits.erase(0, digits.find_first_not_of('0'));
    if (digits.empty())
        return "0";
    const bool impliesDigits = shift > 0;
    for (; shift < 0 && digits.ends_with('0'); ++shift)
        digits.pop_back();
    if (shift < 0)
        throw UnusableNumber{"is not a whole number."};
    digits.append(shift, '0');
    const std::uint64_t value = saturated(digits);
    if ((impliesDigits && value > mostSafelyShortened) || ((hasPoint || exponent) && value >= leastInexactDouble))
        throw UnusableNumber{"is a float that may have been rounded, and every digit of an element counts. Save the "
                             "entries as whole numbers or as text, with all their digits."};
    return digits;
}

} // namespace

std::string takeWholeNumber(std::string_view& text, bool hasDecimalComma) {
    if (text.empty() || !isDigit(text.front()))
        return {};
    const int base = text.starts_with("0x") ? 16 : 2;
    std::string_view rest = text;
    std::string_view digits;
    if (takePrefix(rest, "0x"))
        digits = takeRun(rest, hexAlphabet);
    else if (takePrefix(rest, "0b"))
        digits = takeRun(rest, "01");
    std::string number;
    if (!digits.empty()) {
        number = integerText(polynomialFromDigits(digits, base, 2), 2);
        text = rest;
    } else {
        number = takeDecimal(text, hasDecimalComma);
    }
    if (consistsOf(text, "ul")) // As C, R and Python 2 mark integers.
        text = {};
    return number;
}

} // namespace qbqo::spelling
