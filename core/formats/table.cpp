#include "table.h"

#include "../field/spelling.h"

namespace qbqo {
namespace {

constexpr std::size_t maxDistinctTokens = 200000;
constexpr std::size_t maxTokenLength = 20000;
constexpr std::uint64_t maxDecimalExponent = 1300;

// Titles and labels need room beyond the limit on the matrix itself.
constexpr int spareRows = 256;
constexpr int spareColumnFactor = 3;

// 7, 007, +7, 7., 7,0 and 7.000e+00 are all 7.
std::string wholeNumber(std::string_view text) {
    if (text.starts_with('+'))
        text.remove_prefix(1);
    std::int64_t shift = 0;
    if (const std::size_t mark = text.find('e'); mark != std::string_view::npos) {
        std::string_view exponent = text.substr(mark + 1);
        const bool negative = exponent.starts_with('-');
        exponent.remove_prefix(negative || exponent.starts_with('+') ? 1 : 0);
        if (!allDigits(exponent) || spelling::saturated(exponent) > maxDecimalExponent)
            return {};
        shift = static_cast<std::int64_t>(spelling::saturated(exponent)) * (negative ? -1 : 1);
        text = text.substr(0, mark);
    }
    std::string digits(text);
    if (const std::size_t point = digits.find_first_of(".,"); point != std::string::npos) {
        digits.erase(point, 1);
        shift -= static_cast<std::int64_t>(digits.size() - point);
    }
    if (!allDigits(digits))
        return {};
    digits.erase(0, digits.find_first_not_of('0'));
    if (digits.empty())
        return "0";
    for (; shift < 0 && digits.ends_with('0'); ++shift)
        digits.pop_back();
    return shift < 0 ? std::string() : digits.append(shift, '0');
}

std::string valueOf(std::string_view token, bool lettersAreValues) {
    const std::string text = spelling::normalized(token);
    if (text == "true" || text == "false")
        return text == "true" ? "1" : "0";
    const bool suffixed = text.size() > 1 && (text.ends_with('u') || text.ends_with('l')); // As C and R mark integers.
    if (std::string number = wholeNumber(std::string_view(text).substr(0, text.size() - (suffixed ? 1 : 0)));
        !number.empty())
        return number;
    if (const auto integer = spelling::readInteger(text, 2))
        return integerText(*integer, 2);
    const bool algebraic = lettersAreValues || text.find_first_of("^+") != std::string::npos;
    return algebraic && spelling::readSum(text) ? text : std::string();
}

} // namespace

TableRow& Table::addRow(int line) {
    if (std::ssize(rows) >= limits_.rows + spareRows)
        throw InputError(limits_.message);
    return rows.emplace_back(TableRow{.line = line});
}

void Table::addCell(TableRow& row, std::string_view text) {
    if (std::ssize(row.cells) >= std::int64_t{spareColumnFactor} * limits_.columns || text.size() > maxTokenLength)
        throw InputError(limits_.message);
    auto found = known_.find(text);
    if (found == known_.end()) {
        if (tokens_.size() >= maxDistinctTokens)
            throw errorAt(row, row.cells.size(), "there are far too many different values.");
        const Token& token = tokens_.emplace_back(Token{std::string(text), valueOf(text, lettersAreValues)});
        found = known_.emplace(token.text, &token).first;
    }
    row.cells.push_back(found->second);
}

void Table::checkSize(std::uint64_t rowCount, std::uint64_t columnCount) const {
    if (rowCount > static_cast<std::uint64_t>(limits_.rows) ||
        columnCount > static_cast<std::uint64_t>(limits_.columns))
        throw InputError(limits_.message);
}

InputError Table::errorAt(const TableRow& row, std::size_t index, const std::string& message) const {
    return InputError(concat(rowWord, ' ', row.line, ", column ", row.columnsDropped + index + 1, ": ", message));
}

} // namespace qbqo
