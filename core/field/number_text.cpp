#include "number_text.h"

#include "../support/text.h"
#include "expression.h"
#include "spelling.h"

#include <algorithm>

namespace qbqo::spelling {
namespace {

constexpr std::uint64_t leastInexactDouble = std::uint64_t{1} << 53;

// R prints this as 1e+05. Nothing shortens a smaller number, so only a larger one can have lost digits.
constexpr std::uint64_t mostSafelyShortened = 100000;

std::string_view takeRun(std::string_view& text, std::string_view alphabet) {
    const std::string_view run = text.substr(0, text.find_first_not_of(alphabet));
    text.remove_prefix(run.size());
    return run;
}

std::string_view takeDigits(std::string_view& text) {
    return takeRun(text, "0123456789");
}

std::optional<std::int64_t> takeDecimalExponent(std::string_view& text) {
    constexpr std::uint64_t farPastAnyDouble = 1000;
    if (!text.starts_with('e'))
        return std::nullopt;
    std::string_view rest = text.substr(1);
    const bool negative = rest.starts_with('-');
    rest.remove_prefix(negative || rest.starts_with('+') ? 1 : 0);
    const std::string_view digits = takeDigits(rest);
    if (digits.empty())
        return std::nullopt;
    text = rest;
    return static_cast<std::int64_t>(std::min(saturated(digits), farPastAnyDouble)) * (negative ? -1 : 1);
}

std::string takeDecimal(std::string_view& text, bool hasDecimalComma) {
    std::string digits(takeDigits(text));
    const bool hasPoint = text.starts_with('.') || (hasDecimalComma && text.starts_with(','));
    std::int64_t shift = 0;
    if (hasPoint) {
        text.remove_prefix(1);
        const std::string_view fraction = takeDigits(text);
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
    std::string number;
    const int base = text.starts_with("0x") ? 16 : 2;
    std::string_view rest = text.substr(std::min<std::size_t>(2, text.size()));
    const std::string_view digits = takeRun(rest, base == 16 ? "0123456789abcdef" : "01");
    if ((base == 16 || text.starts_with("0b")) && !digits.empty()) {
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
