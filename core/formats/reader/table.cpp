#include "table.h"

#include "../../construction/recipe.h"
#include "../../field/spelling.h"

#include <algorithm>
#include <cassert>
#include <map>

namespace qbqo::reader {
namespace {

constexpr std::size_t maxDistinctTokens = 300'000;
constexpr std::size_t maxTokenLength = 20'000;

bool isEllipsis(std::string_view text) {
    return text == ".." || text == "..." || text == "…" || text == "⋯" || text == "⋮" || text == "⋱";
}

void classify(Token& token) {
    const std::string_view text = token.text;
    const auto take = [&](TokenKind kind, std::string value) {
        token.kind = kind;
        token.value = std::move(value);
    };
    if (text == "." || text == "·" || text == "⋅") // As GAP and Julia print zero.
        return take(TokenKind::Number, "0");
    if (allDigits(text))
        return take(TokenKind::Number,
                    std::string(text.substr(std::min(text.find_first_not_of('0'), text.size() - 1))));
    if (isEllipsis(text))
        return take(TokenKind::Unusable, "shows that entries were left out. Print or save the whole matrix.");

    std::string plain = spelling::normalized(text);
    std::ranges::replace(plain, '\n', ' ');
    const bool mayBeHex = consistsOf(plain, hexAlphabet);
    // Nothing prints a multiple of 0, so 0b is not 0 times b.
    const bool isBinary = plain.starts_with("0b") && consistsOf(plain.substr(2), "01");
    if (mayBeHex && plain.size() > 1 && plain[0] == '0' && !isBinary && plain != "0e0" && plain != "0e00")
        return take(TokenKind::Hex, {});
    if (plain.size() > 1 && plain[0] == '0' && isLetter(plain[1]) && !isIn(plain[1], "xbeul"))
        return take(TokenKind::Word, {});
    try {
        const std::optional<spelling::Expression> expression = spelling::readExpression(plain);
        if (!expression)
            return take(mayBeHex ? TokenKind::Hex : TokenKind::Word, {});
        token.expression = *expression;
        if (expression->isConstant())
            return take(TokenKind::Number, expression->text());
        if (expression->terms.size() == 1 && plain.find_first_of("^*(-") == std::string::npos &&
            expression->text() == expression->terms[0].symbol && !isDigit(plain[0]))
            return take(TokenKind::Symbol, text.size() == 1 ? token.text : expression->text());
        take(mayBeHex ? TokenKind::Hex : TokenKind::Algebraic, expression->text());
    } catch (const spelling::UnusableNumber& number) {
        // Only a whole token is a number: "1.5.2" and "0.5s" are words.
        const bool isNumeric =
            consistsOf(plain, "0123456789.,e+-") ? std::ranges::count(plain, '.') < 2 : contains(plain, "(");
        take(isNumeric ? TokenKind::Unusable : TokenKind::Word, number.reason);
    }
}

} // namespace

std::string Token::complaint(std::string_view otherwise) const {
    const std::string_view reason = kind == TokenKind::Unusable ? value : otherwise;
    return concat(inQuotes(text), ' ', reason);
}

void Row::noteGap() {
    if (firstGap == 0)
        firstGap = static_cast<int>(cells.size()) + 1;
}

std::size_t Table::width() const {
    assert(!rows.empty());
    std::map<std::size_t, int> votes;
    for (const Row& row : rows)
        ++votes[row.cells.size()];
    return std::ranges::max_element(votes.rbegin(), votes.rend(), {}, [](const auto& vote) { return vote.second; })
        ->first;
}

InputError Table::errorAt(const Row& row, std::size_t index, const std::string& message) const {
    const std::string_view unit = form == Form::Counted ? "Row " : "Line ";
    return InputError(concat(unit, row.line, ", column ", row.columnsDropped + index + 1, ": ", message));
}

Token*& Source::slotOf(std::string_view spelt) {
    if (const auto found = known_.find(spelt); found != known_.end())
        return found->second;
    if (spelt.size() > maxTokenLength)
        throw InputError(
            concat("An entry is longer than the limit of ", maxTokenLength, " characters: ", inQuotes(spelt), "."));
    if (known_.size() >= maxDistinctTokens)
        throw InputError(
            concat("It holds more than ", maxDistinctTokens, " different words and numbers, which is past the limit."));
    return known_[spellings_.emplace_back(spelt)];
}

Token& Source::addToken(std::string_view spelt) {
    Token& token = tokens_.emplace_back(Token{std::string(spelt)});
    classify(token);
    hasSureValues_ = hasSureValues_ || token.isSureValue();
    return token;
}

bool Source::isValue(const Token* token) const {
    constexpr int moreOftenThanALabel = 3;
    if (token->isSureValue() || token->kind == TokenKind::Word || wanted == Wanted::Permutations)
        return token->isSureValue();
    return token->count >= moreOftenThanALabel || !hasSureValues_;
}

std::size_t Source::longestRow() const {
    return wanted == Wanted::Matrix ? maxImportSize : maxSize;
}

void Source::checkSize(std::uint64_t rows, std::uint64_t columns) const {
    const bool tooManyRounds = wanted == Wanted::Permutations && std::min(rows, columns) > maxRounds;
    if (std::max(rows, columns) > longestRow() || tooManyRounds)
        refuseSize();
}

void Source::refuseSize() const {
    if (wanted == Wanted::Matrix)
        throw InputError(concat("The matrix is larger than the limit of ", maxImportSize, " rows and columns."));
    throw InputError(concat("There may be at most ", maxRounds, " first rows, of at most ", maxSize, " entries."));
}

std::string describeLines(std::vector<int> lines) {
    std::ranges::sort(lines);
    lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
    std::vector<std::string> runs;
    for (std::size_t last = 0; last < lines.size(); ++last) {
        const std::size_t first = last;
        while (last + 1 < lines.size() && lines[last + 1] == lines[last] + 1)
            ++last;
        runs.push_back(last == first ? concat(lines[first]) : concat(lines[first], " to ", lines[last]));
    }
    return (lines.size() == 1 ? "line " : "lines ") + shortened(joined(runs, ", "), 80);
}

void refuseAtLine(int line, const std::string& message) {
    throw InputError(concat("Line ", line, ": ", message));
}

} // namespace qbqo::reader
