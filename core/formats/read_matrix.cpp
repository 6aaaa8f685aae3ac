#include "read_matrix.h"

#include "../field/parse.h"
#include "../field/printed.h"
#include "../field/standard_polynomials.h"
#include "reader/bare_grid.h"
#include "reader/layouts.h"
#include "reader/matrix_tables.h"
#include "reader/stated_field.h"
#include "reader/tidy.h"

#include <algorithm>
#include <cassert>
#include <map>
#include <numeric>
#include <set>

namespace qbqo {
namespace {

using reader::Token;
using reader::TokenKind;

/// Each spelling in a table: how often it comes, and the value that it stands for.
struct Spelt {
    std::int64_t count = 0;
    std::string value;
};
using Spellings = std::unordered_map<const Token*, Spelt>;

Spellings spellingsIn(const reader::Table& table) {
    Spellings spellings;
    // Nearly every cell is one of two tokens, which are counted without a look-up or a branch.
    std::array<const Token*, 2> usual{table.rows[0].cells[0], nullptr};
    for (const reader::Row& row : table.rows) {
        std::array<std::int64_t, 2> counts{};
        for (const Token* token : row.cells) {
            counts[0] += token == usual[0] ? 1 : 0;
            counts[1] += token == usual[1] ? 1 : 0;
        }
        if (counts[0] + counts[1] == std::ssize(row.cells)) {
            spellings[usual[0]].count += counts[0];
            spellings[usual[1]].count += counts[1];
            continue;
        }
        for (const Token* token : row.cells) {
            ++spellings[token].count;
            if (token != usual[0])
                usual[1] = token;
        }
    }
    spellings.erase(nullptr);
    for (auto& [token, spelt] : spellings)
        spelt.value = token->value;
    return spellings;
}

// "1b" and "ca" can only be hexadecimal. "d" is when it stands beside a number that no generator would.
void readBareHex(Spellings& spellings, const reader::Table& table, Notes& notes) {
    bool allHex = true;
    bool hasHexWord = false;
    bool hasLetter = false;
    bool hasWideNumber = false;
    for (const auto& [token, spelt] : spellings) {
        allHex = allHex && consistsOf(lowered(token->text), hexAlphabet);
        hasHexWord =
            hasHexWord || token->kind == TokenKind::Hex || (token->kind == TokenKind::Symbol && token->text.size() > 1);
        hasLetter = hasLetter || token->kind == TokenKind::Symbol;
        hasWideNumber =
            hasWideNumber || (token->kind == TokenKind::Number && token->value != "0" && token->value != "1");
    }
    if (allHex && (hasHexWord || (hasLetter && hasWideNumber))) {
        for (auto& [token, spelt] : spellings)
            spelt.value = integerText(polynomialFromDigits(token->text, 16, 2), 2);
        notes.emplace_back("Read the entries as hexadecimal.");
    }
    if (allHex || !hasHexWord)
        return;
    for (const reader::Row& row : table.rows) {
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            if (row.cells[i]->value.empty())
                throw table.errorAt(
                    row, i, concat(inQuotes(row.cells[i]->text), " is not a whole number or an element of a field."));
        }
    }
}

/// Turns GAP's entries into integers, and gives the field that those are in.
FieldStatement readGapEntries(Spellings& spellings, Prime p, int degree) {
    const std::optional<Polynomial> conway = conwayPolynomial(p, degree);
    if (!conway)
        throw InputError(
            concat("Conway's polynomial for GF(", p, '^', degree, "), on which GAP's entries rest, is not known."));
    const Field field(p, *conway);
    for (auto& [token, spelt] : spellings) {
        if (token->expression.p != 0)
            spelt.value = integerText(spelling::gapElement(token->expression, field), p);
    }
    return {p, degree, conway};
}

/// The field that entries name themselves, as Mod(1, 2), Z(16)^7 and z4 do.
FieldStatement readFieldOfEntries(Spellings& spellings, const reader::Source& source) {
    FieldStatement own;
    int gapDegree = 0;
    const bool hasShortPowers = contains(source.opening(), "z2 = z^2"); // GAP's way, in large fields.
    for (auto& [token, spelt] : spellings) {
        spelling::Expression expression = token->expression;
        if (expression.p != 0 && own.p != 0 && expression.p != own.p)
            throw InputError(concat("Its entries are from fields of two characteristics, ",
                                    std::min(own.p, expression.p), " and ", std::max(own.p, expression.p), "."));
        own.p = std::max(own.p, expression.p);
        if (!expression.modulus.empty() && expression.p != 0) {
            Notes unused;
            own.modulus = parseField(expression.modulus, expression.p, unused).modulus();
            own.degree = degreeOf(*own.modulus);
        }
        for (spelling::Monomial& term : expression.terms) {
            const bool isNumberedZ = term.symbol.starts_with('z') && allDigits(term.symbol.substr(1));
            if (term.gapDegree > 0) {
                gapDegree = std::min(std::lcm(std::max(gapDegree, 1), term.gapDegree), maxDegree + 1);
            } else if (isNumberedZ && hasShortPowers) {
                term = {term.negative, term.coefficient, "z", term.symbol.substr(1)};
                spelt.value = expression.text();
            } else if (isNumberedZ) {
                own.degree = spelling::degreeFrom(term.symbol.substr(1));
            }
        }
    }
    return gapDegree > 0 ? readGapEntries(spellings, own.p, gapDegree) : own;
}

/// What the entries say of their field goes before the text around them, where it adds to that or differs.
FieldStatement combined(FieldStatement own, const FieldStatement& around) {
    const bool saysMore = own.modulus || (own.p != 0 && own.p != around.p) || (own.degree != 0 && around.degree <= 1);
    if (!saysMore)
        return around;
    if (own.p == 0)
        own.p = around.p;
    if (!own.modulus)
        own.unread = around.unread;
    own.isOnlyPolynomialUnread = around.isOnlyPolynomialUnread;
    return own;
}

// The two commonest values are taken as meant, so that the message points at the stray one.
std::vector<std::string> twoValuesOf(const Spellings& spellings) {
    std::map<std::string, std::int64_t> counts;
    for (const auto& [token, spelt] : spellings)
        counts[spelt.value] += spelt.count;
    std::vector<std::string> values;
    std::ranges::transform(counts, std::back_inserter(values), [](const auto& counted) { return counted.first; });
    std::ranges::stable_sort(values, {}, &std::string::size);
    if (values.size() > 2) {
        std::ranges::stable_sort(values, std::greater{}, [&](const std::string& value) { return counts[value]; });
        values.resize(2);
    }
    return values;
}

BitMatrix patternOf(const reader::Table& table, const Spellings& spellings, const std::vector<std::string>& values) {
    const int n = static_cast<int>(table.rows.size());
    BitMatrix bits(n);
    std::array<const Token*, 2> lastSeen{};
    for (int row = 0; row < n; ++row) {
        const reader::Cells& cells = table.rows[row].cells;
        assert(std::ssize(cells) == n);
        for (int column = 0; column < n; ++column) {
            const Token* token = cells[column];
            if (std::ranges::count(lastSeen, token) == 0) {
                const std::string& value = spellings.at(token).value;
                if (value != values.front() && value != values.back())
                    throw table.errorAt(table.rows[row], column,
                                        concat(shortened(value), " is a third value, beside ",
                                               shortened(values.front()), " and ", shortened(values.back()),
                                               ". qbqo is for matrices of two values, binary or quasi-binary, and does "
                                               "not work with others."));
                lastSeen[value == values.front() ? 0 : 1] = token;
            }
            bits.word(row, column / wordBits) |= static_cast<Word>(token == lastSeen[1]) << (column % wordBits);
        }
    }
    return bits;
}

void refuseUnreduced(const std::vector<std::string>& values, const reader::Table& table) {
    for (const std::string& value : values) {
        if (table.prime != 0 && allDigits(value) && spelling::saturated(value) >= table.prime)
            reader::refuseAtLine(table.lastLine,
                                 concat("the entry ", shortened(value), " is still to be taken modulo ", table.prime,
                                        ", a calculation that is not carried out. Print the result, and give that."));
    }
}

bool namesTwoSymbols(const std::vector<std::string>& values) {
    std::set<std::string> symbols;
    for (const std::string& value : values) {
        const std::optional<spelling::Expression> expression = spelling::readPrintable(lowered(value));
        if (!expression || expression->isConstant())
            return false;
        for (const spelling::Monomial& term : expression->terms)
            symbols.insert(value.size() == 1 ? value : term.symbol);
    }
    symbols.erase("");
    return values.size() == 2 && symbols.size() > 1;
}

// Where integers outgrow a language, qbqo's export holds 0 and 1, and names the values beside them.
void takeOwnExportValues(ForeignMatrix& matrix, std::string_view text) {
    const std::vector<std::string> named = reader::ownExportValues(text);
    if (named.empty() || named[0].empty() || named[1].empty())
        return;
    matrix.statedZero = named[0];
    if (matrix.values != std::vector<std::string>{"0", "1"} || !contains(text, "The integers outgrow"))
        return;
    matrix.values = named;
    if (std::pair(named[1].size(), named[1]) < std::pair(named[0].size(), named[0])) {
        std::ranges::reverse(matrix.values);
        matrix.bits.complement();
    }
}

} // namespace

ForeignMatrix readMatrix(std::string_view bytes, Notes& notes) {
    return readMatrix(bytes, notes, {});
}

ForeignMatrix readMatrix(std::string_view bytes, Notes& notes, const std::string& pick) {
    if (pick.empty()) {
        if (std::optional<ForeignMatrix> bare = reader::readBareGrid(bytes))
            return std::move(*bare);
    }
    reader::Source source(reader::Wanted::Matrix);
    reader::readTables(bytes, source);
    std::vector<reader::Table> tables = reader::matrixCandidates(source, pick);
    reader::Table& table = reader::pickTable(tables, pick, source);
    reader::settleSquare(table, source);

    Spellings spellings = spellingsIn(table);
    FieldStatement stated = reader::fieldStatedFor(table, tables, source);
    const auto hasNoOtherReading = [](const auto& spelt) { return spelt.second.value.empty(); };
    if (stated.p <= 2 || std::ranges::any_of(spellings, hasNoOtherReading)) // In odd characteristic, 2a is a term.
        readBareHex(spellings, table, source.notes);
    stated = combined(readFieldOfEntries(spellings, source), stated);
    const std::vector<std::string> values = twoValuesOf(spellings);
    refuseUnreduced(values, table);
    ForeignMatrix matrix{patternOf(table, spellings, values), values, stated};
    if (table.isTransposed) {
        matrix.bits = matrix.bits.transposed();
        source.notes.emplace_back("Its lists are the columns, as the text around them says.");
    }
    if (values == std::vector<std::string>{"F", "T"}) // R's logicals.
        matrix.values = {"0", "1"};
    matrix.holdsOnlyModTwo = table.cancelsModTwo;
    matrix.isSymbolic = namesTwoSymbols(matrix.values);
    takeOwnExportValues(matrix, source.text);
    reader::passNotes(source, notes);
    return matrix;
}

} // namespace qbqo
