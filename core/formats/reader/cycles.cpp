#include "cycles.h"

#include "../../construction/recipe.h"
#include "../../field/spelling.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace qbqo::reader {
namespace {

using Cycle = FirstRow;
using Product = std::vector<Cycle>;

/// The lines that are so long that a terminal may have broken them.
std::set<int> fullLines(std::string_view text) {
    constexpr std::size_t nearlyATerminal = 60;
    std::set<int> lines;
    for (int line = 1; !text.empty(); ++line) {
        if (takeLine(text).size() >= nearlyATerminal)
            lines.insert(line);
    }
    return lines;
}

std::vector<Product> productsOf(const std::vector<Table>& tables, const Source& source) {
    const std::set<int> full = fullLines(source.text);
    std::vector<Product> products;
    std::set<int> moved;
    int lineBefore = 0;
    for (const Table& table : tables) {
        for (const Row& row : table.rows) {
            const FirstRow points = numbersOf(table, row);
            const bool isFirst = &row == &table.rows.front();
            const bool wasWrapped = !isFirst && full.contains(row.line - 1) && !points.empty() &&
                                    std::ranges::none_of(points, [&](int point) { return moved.contains(point); });
            const bool sharesAList = !isFirst && !table.holdsCycles && row.opener != '(' && row.line == lineBefore;
            lineBefore = row.line;
            if (isFirst || !(row.joinsPrevious || wasWrapped || sharesAList)) {
                products.emplace_back();
                moved.clear();
            }
            for (std::size_t i = 0; i < points.size(); ++i) {
                if (!moved.insert(points[i]).second)
                    throw table.errorAt(
                        row, i, concat(points[i], " occurs twice in one permutation. Its cycles must be disjoint."));
            }
            products.back().push_back(points);
            source.checkSize(products.size(), maxSize);
        }
    }
    return products;
}

} // namespace

FirstRow numbersOf(const Table& table, const Row& row) {
    FirstRow numbers;
    for (const Token* token : row.cells) {
        if (token->kind != TokenKind::Number || !allDigits(token->value))
            throw table.errorAt(row, numbers.size(), token->complaint("is not a whole number of 0 or more."));
        numbers.push_back(static_cast<int>(std::min<std::uint64_t>(spelling::saturated(token->value), maxSize + 1)));
    }
    return numbers;
}

bool areCycles(const Source& source) {
    const std::string start = lowered(source.opening());
    const auto isSaid = [&](std::string_view word) { return findWord(start, word) != std::string::npos; };
    if (std::ranges::any_of(source.tables, &Table::holdsCycles) ||
        std::ranges::any_of(std::array{"cycle", "cycles", "cyclic_form"}, isSaid))
        return true;
    bool hasProduct = false;
    bool hasZero = false;
    std::set<std::size_t> lengths;
    std::uint64_t largest = 0;
    for (const Table& table : source.tables) {
        for (const Row& row : table.rows) {
            if (row.opener != '(')
                return false;
            hasProduct = hasProduct || row.joinsPrevious || row.cells.empty();
            lengths.insert(row.cells.size());
            for (const Token* token : row.cells) {
                hasZero = hasZero || token->value == "0";
                largest = std::max(largest, spelling::saturated(token->value));
            }
        }
    }
    // A tuple counted from 0 with a slip in it is likelier than lone cycles counted from 0.
    return hasProduct || (!hasZero && !lengths.empty() && (lengths.size() > 1 || largest > *lengths.begin()));
}

std::vector<FirstRow> readCycles(const std::vector<Table>& tables, const RowsRequest& request, Source& source) {
    const std::vector<Product> products = productsOf(tables, source);
    std::size_t longest = 0;
    int least = 1;
    int largest = 0;
    for (const Product& product : products) {
        for (const Cycle& cycle : product) {
            longest = std::max(longest, cycle.size());
            for (const int point : cycle) {
                least = std::min(least, point);
                largest = std::max(largest, point);
            }
        }
    }
    const bool isSympys = std::ranges::any_of(tables, &Table::countsFromZero);
    if (longest == 1 && largest > 9 && !isSympys)
        refuseAtLine(tables.front().firstLine(),
                     "each cycle here is a single number. Part its points with commas or spaces.");
    const bool countsFromZero = request.reading == RowReading::CyclesFromZero || isSympys;
    const int base = countsFromZero ? 0 : least;
    const int n = std::max(request.n, largest + 1 - base);
    source.checkSize(products.size(), n);
    if (n == 0)
        throw InputError(
            concat("These cycles move nothing, so they do not tell the size. Give ", source.advice.nameOfN, "."));
    std::string note = concat("Read cycles on the points ", base, " to ", n - 1 + base, ".");
    if (request.n == 0)
        note += concat(" If later points stay fixed, give ", source.advice.nameOfN, ".");
    if (base == 1 && request.reading == RowReading::Guess)
        note += concat(" If they count from 0, ", source.advice.readAs(RowReading::CyclesFromZero), ".");
    source.notes.push_back(note);

    std::vector<FirstRow> rows;
    for (const Product& product : products) {
        FirstRow& row = rows.emplace_back(n);
        std::iota(row.begin(), row.end(), 0);
        for (const Cycle& cycle : product) {
            for (std::size_t i = 0; i < cycle.size(); ++i)
                row[cycle[i] - base] = cycle[(i + 1) % cycle.size()] - base;
        }
    }
    return rows;
}

} // namespace qbqo::reader
