#include "matrix_tables.h"

#include "../../field/spelling.h"
#include "lists.h"
#include "surroundings.h"
#include "tidy.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace qbqo::reader {
namespace {

bool isSquare(const Table& table) {
    return table.rows.size() == table.width();
}

// Such as "0100 1001", in as many rows as it has digits.
bool hasGroupsOfBits(const Table& table) {
    const std::size_t digits = digitsIn(table.rows[0]);
    const auto isBits = [](const Token* token) { return consistsOf(token->text, "01"); };
    return !isSquare(table) && digits > table.rows[0].cells.size() &&
           (digits == table.rows.size() || digits == 2 * table.rows.size()) &&
           std::ranges::all_of(table.rows, [&](const Row& row) { return std::ranges::all_of(row.cells, isBits); });
}

/// Whether an oblong table has the identity matrix in the columns from `first` on.
bool hasIdentityAt(const Table& table, std::size_t first) {
    const std::size_t n = table.rows.size();
    for (std::size_t row = 0; row < n; ++row) {
        for (std::size_t column = 0; column < n; ++column) {
            if (table.rows[row].cells[first + column]->value != (column == row ? "1" : "0"))
                return false;
        }
    }
    return true;
}

void takeFromGeneratorMatrix(Table& table, Notes& notes) {
    const std::size_t n = table.rows.size();
    if (n < 2 || table.width() != 2 * n || table.isTransposed)
        return;
    if (hasIdentityAt(table, 0)) {
        for (Row& row : table.rows)
            dropLeadingCells(row, std::ssize(table.rows));
        notes.emplace_back("Read a generator matrix [I | P], and took its P.");
    } else if (hasIdentityAt(table, n)) {
        for (Row& row : table.rows)
            row.cells.resize(n);
        notes.emplace_back("Read a generator matrix [P | I], and took its P.");
    }
}

// Blank lines between all rows mean nothing. Between blocks of rows, they part matrices or runs of columns.
std::vector<Table> partedAtBlankLines(Table table) {
    std::vector<std::size_t> starts{0};
    int usualSpace = std::numeric_limits<int>::max();
    for (std::size_t i = 1; i < table.rows.size(); ++i)
        usualSpace = std::min(usualSpace, table.rows[i].spaceAbove);
    for (std::size_t i = 1; i < table.rows.size(); ++i) {
        if (table.rows[i].spaceAbove > usualSpace)
            starts.push_back(i);
    }
    starts.push_back(table.rows.size());
    const auto isLoneRow = [](std::size_t from, std::size_t to) { return to - from < 2; };
    const std::size_t width = isBareDigits(table.rows.back()) ? table.rows.back().cells[0]->text.size() : table.width();
    constexpr std::size_t roomForHeadings = 1;
    std::vector<Table> parts;
    if (table.rows.size() <= width + roomForHeadings || std::ranges::adjacent_find(starts, isLoneRow) != starts.end()) {
        parts.push_back(std::move(table)); // A braced list would copy it.
        return parts;
    }
    for (std::size_t i = 0; i + 1 < starts.size(); ++i) {
        Table& part = parts.emplace_back(Table{.form = table.form, .name = i == 0 ? table.name : ""});
        std::move(table.rows.begin() + static_cast<std::ptrdiff_t>(starts[i]),
                  table.rows.begin() + static_cast<std::ptrdiff_t>(starts[i + 1]), std::back_inserter(part.rows));
        part.lastLine = part.rows.back().line;
    }
    return parts;
}

// One list may hold a whole matrix: a row a line as in MATLAB, a string a row, or all entries in a constructor.
void unfoldLoneList(Table& table, Source& source) {
    if (table.rows.size() != 1 || table.form != Form::Listed)
        return;
    const Row row = table.rows.front();
    const std::size_t count = row.cells.size();
    const auto side = static_cast<std::size_t>(std::sqrt(static_cast<double>(count)));
    const auto isRowOfBits = [&](const Token* token) {
        return token->text.size() == count && consistsOf(token->text, "01");
    };
    const std::string start = lowered(source.opening());
    const bool isFilledFromList =
        contains(start, "matrix(") || contains(start, "reshape(") || contains(start, "array(c(");
    const bool isConstructor = side > 1 && side * side == count && isFilledFromList;
    const auto dimension = static_cast<std::size_t>(std::sqrt(static_cast<double>(count) / 2));
    const bool isGenerator = dimension > 1 && 2 * dimension * dimension == count && isFilledFromList;
    std::size_t width = 0;
    if (count > 1 && std::ranges::all_of(row.cells, isRowOfBits))
        width = 1;
    else if (std::deque<Row> lines = splitAtLineBreaks(row);
             lines.size() > 1 && (lines.size() == side || !isConstructor))
        table.rows = std::move(lines);
    else if (isConstructor)
        width = side;
    else if (isGenerator)
        width = 2 * dimension;
    if (width == 0)
        return;
    table.rows.clear();
    for (std::size_t from = 0; from < count; from += width)
        table.rows.push_back(
            {.line = row.line, .cells = Cells(&row.cells[from], row.cells.data() + from + width), .span = row.span});
    if (width > 1)
        source.notes.push_back(concat("Read the ", count, " entries on line ", row.line,
                                      isGenerator ? concat(" as ", dimension, " rows.") : " as a square."));
}

// A terminal shows a wide matrix as blocks of columns, one under the other.
void joinColumnBlocks(std::vector<Table>& tables) {
    std::vector<Table> joinedTables;
    for (Table& table : tables) {
        Table* left = joinedTables.empty() ? nullptr : &joinedTables.back();
        const bool goesOn = left != nullptr && table.rows.size() > 1 && left->rows.size() == table.rows.size() &&
                            table.name.empty() && left->width() + table.width() <= table.rows.size() &&
                            left->form == Form::Plain && table.form == Form::Plain && !isBareDigits(left->rows.front());
        if (goesOn)
            appendColumns(*left, table);
        else
            joinedTables.push_back(std::move(table));
    }
    tables = std::move(joinedTables);
}

// With no table of several rows, lone rows of one length make one. Beside such a table they are vectors or sizes,
// unless one could be a row of it that went astray.
void settleLoneRows(std::vector<Table>& tables, Source& source) {
    const auto isLone = [](const Table& table) {
        return table.rows.size() == 1 || (table.width() <= 1 && table.form == Form::Listed);
    };
    const bool allAreLone = std::ranges::all_of(tables, isLone);
    std::size_t width = 0;
    for (const Table& table : tables) {
        if (allAreLone || !isLone(table))
            width = std::max(width, table.width());
    }
    constexpr std::size_t longerThanSizes = 3;
    const std::size_t leastRow = allAreLone ? std::min(width, longerThanSizes) : width;
    std::erase_if(tables, [&](const Table& table) {
        const bool isNamedVector = !allAreLone && !table.name.empty();
        const bool isAside = isLone(table) && (table.width() < leastRow || isNamedVector);
        if (isAside)
            source.skippedLines.push_back(table.firstLine());
        return isAside;
    });
    if (!allAreLone || tables.size() < 2)
        return;
    for (std::size_t i = 1; i < tables.size(); ++i)
        std::ranges::move(tables[i].rows, std::back_inserter(tables.front().rows));
    tables.front().lastLine = tables.back().lastLine;
    tables.resize(1);
}

// Code around equations holds other lists too, such as an S-box or a test vector.
bool mayBeMeantAsMatrix(const Table& table) {
    constexpr std::size_t mostValues = 4; // Two, and a slip or two.
    constexpr std::size_t leastSide = 3;
    std::set<std::string_view> values;
    for (const Row& row : table.rows) {
        std::array<const Token*, 2> lastSeen{}; // They spare nearly every cell the look-up.
        for (const Token* token : row.cells) {
            if (std::ranges::count(lastSeen, token) > 0)
                continue;
            lastSeen = {token, lastSeen[0]};
            values.insert(token->value);
            if (values.size() > mostValues)
                return false;
        }
    }
    return std::min(table.rows.size(), table.width()) >= leastSide || (isSquare(table) && values.size() == 2);
}

void addEquations(std::vector<Table>& tables, Source& source) {
    FoundEquations& equations = source.equations;
    if (equations.tables.empty() && equations.refusal.empty())
        return;
    const bool hasMatrix = std::ranges::any_of(tables, mayBeMeantAsMatrix);
    if (!equations.arePlainlyMeant && (hasMatrix || (equations.tables.empty() && !tables.empty())))
        return;
    if (!hasMatrix && equations.tables.empty())
        throw InputError(equations.refusal);
    std::erase_if(source.skippedLines, [&](int line) { return std::ranges::binary_search(equations.lines, line); });
    for (const Table& table : tables) {
        if (!mayBeMeantAsMatrix(table))
            source.skippedLines.push_back(table.firstLine());
    }
    std::erase_if(tables, [](const Table& table) { return !mayBeMeantAsMatrix(table); });
    if (!hasMatrix)
        source.skippedLines.insert(source.skippedLines.end(), equations.skippedLines.begin(),
                                   equations.skippedLines.end());
    for (Table& table : equations.tables) {
        const auto place = std::ranges::upper_bound(tables, table.firstLine(), {}, &Table::firstLine);
        tables.insert(place, std::move(table));
    }
}

/// Whether a line has something like y[i] = or y(i) ^=.
bool assignsByIndex(std::string_view line) {
    for (std::size_t at = line.find('='); at != std::string_view::npos; at = line.find('=', at + 1)) {
        const std::size_t last = line.substr(0, at).find_last_not_of(" :<^+");
        if (last != std::string_view::npos && isIn(line[last], "])"))
            return true;
    }
    return false;
}

// The indices in a loop look like short lists, and a complaint about those would hide the cause.
void refuseLoopForMatrix(const std::vector<Table>& tables, const Source& source) {
    constexpr int leastEntries = 4;
    const auto holdsEntries = [](const Table& table) {
        const bool hasLongRow = std::ranges::count_if(table.rows[0].cells, &Token::isSureValue) >= leastEntries;
        return table.isFromEquations || hasLongRow || mayBeMeantAsMatrix(table);
    };
    if (std::ranges::any_of(tables, holdsEntries))
        return;
    int loopLine = 0;
    std::string_view loop;
    std::string_view rest = source.bareText;
    for (int line = 1; !rest.empty(); ++line) {
        const std::string_view text = trimmed(takeLine(rest));
        std::string_view afterWord = text;
        if (isAmong(takeWhile(afterWord, isLetter), " for foreach while ") && !afterWord.starts_with('_')) {
            loopLine = line;
            loop = text;
        }
        if (loopLine != 0 && assignsByIndex(text))
            refuseAtLine(loopLine,
                         concat(inQuotes(loop), " is a loop, which is not carried out. Write each equation "
                                                "out, as in y0 = x0 ^ x1, or print the matrix and give that."));
    }
}

// A session shows a matrix as it was typed, and again as it was printed.
void dropRepeats(std::vector<Table>& tables, const std::string& pick, Source& source) {
    const auto sameRow = [](const Row& u, const Row& v) {
        return std::ranges::equal(u.cells, v.cells, {}, &Token::value, &Token::value);
    };
    const auto isSpelt = [](const Row& row) {
        return std::ranges::none_of(row.cells, [](const Token* token) { return token->value.empty(); });
    };
    const auto repeatsFirst = [&](const Table& table) {
        return std::ranges::equal(table.rows, tables.front().rows, sameRow);
    };
    if (tables.size() < 2 || !std::ranges::all_of(tables.front().rows, isSpelt) ||
        !std::ranges::all_of(tables, repeatsFirst))
        return;
    source.notes.push_back(concat("It holds the same matrix ", tables.size(), " times."));
    const bool picksOne = allDigits(pick) || (!pick.empty() && std::ranges::count(tables, pick, &Table::name) == 1);
    if (!picksOne)
        tables.erase(tables.begin(), tables.end() - 1);
}

void refusePackedWords(const Table& table) {
    constexpr std::size_t leastWordBits = 8;
    Cells words;
    for (const Row& row : table.rows) {
        const bool isTooLongForWords = row.cells.size() > 1 && row.cells.size() * leastWordBits > table.rows.size();
        if (table.rows.size() > 1 && isTooLongForWords)
            return;
        words.insert(words.end(), row.cells.begin(), row.cells.end());
    }
    const auto isWide = [](const Token* token) {
        return token->kind == TokenKind::Hex || spelling::saturated(token->value) > 1;
    };
    if (words.size() >= 4 && std::set(words.begin(), words.end()).size() > 2 && std::ranges::any_of(words, isWide))
        refuseAtLine(table.firstLine(), concat("these ", words.size(),
                                               " numbers are no square matrix. If they are rows packed into words, the "
                                               "bit order cannot be told: unpack them into zeros and ones."));
}

// The message points at the first cell that lies outside a square.
[[noreturn]] void refuseOblong(const Table& table, const Source& source) {
    const std::size_t rows = table.rows.size();
    const std::size_t columns = table.width();
    const std::string_view noun = rows == 1 ? "row" : "rows";
    std::string message = concat("the matrix is not square: it has ", rows, ' ', noun, " of ", columns, " entries.");
    if (rows > columns)
        throw table.errorAt(table.rows[columns], 0, message);
    if (rows > 1 && columns == 2 * rows && !table.isTransposed)
        message += " If it is a generator matrix, it is not systematic: reduce it to the form [I | P], and give that. "
                   "If it is not one, half of its rows are missing.";
    else if (rows > 1 && (hasIdentityAt(table, 0) || hasIdentityAt(table, columns - rows)))
        message += concat(" As the generator matrix of a [", columns, ", ", rows, "] code, it has a P of ", rows, " × ",
                          columns - rows, ", which is not square either.");
    else if (rows > 1 && mayBeCutShort(table, source))
        message += " The file may be cut short.";
    throw table.errorAt(table.rows[0], rows, message);
}

} // namespace

std::vector<Table> matrixCandidates(Source& source, const std::string& pick) {
    std::vector<Table> tables;
    for (Table& found : source.tables) {
        std::erase_if(found.rows, [](const Row& row) { return row.cells.empty() && row.opener == '('; });
        if (found.rows.empty())
            continue;
        for (Table& part : partedAtBlankLines(std::move(found))) {
            dropLabels(part, source);
            unfoldLoneList(part, source);
            tables.push_back(std::move(part));
        }
    }
    joinColumnBlocks(tables);
    for (Table& table : tables) {
        const bool mayBePacked = table.rows.size() > 1 && table.rows[0].cells.size() == 1 &&
                                 table.rows[0].cells[0]->text.size() < table.rows.size() &&
                                 !consistsOf(table.rows[0].cells[0]->text, "01");
        const bool isLoneNumber =
            table.rows.size() == 1 && !table.rows[0].cells.empty() && !consistsOf(table.rows[0].cells[0]->text, "01");
        const bool hasBareDigits = !mayBePacked && !isLoneNumber && std::ranges::all_of(table.rows, isBareDigits);
        if (table.form != Form::Counted && (hasBareDigits || hasGroupsOfBits(table)))
            splitIntoDigits(table, source);
    }
    settleLoneRows(tables, source);
    addEquations(tables, source);
    refuseLoopForMatrix(tables, source);
    dropRepeats(tables, pick, source);
    return tables;
}

void settleSquare(Table& table, Source& source) {
    source.notes.insert(source.notes.end(), table.notes.begin(), table.notes.end());
    heedSurroundings(table, source);
    if (!isSquare(table))
        refusePackedWords(table);
    source.checkSize(table.rows.size(), table.width());
    checkRows(table, source);
    takeFromGeneratorMatrix(table, source.notes);
    if (!isSquare(table))
        refuseOblong(table, source);
    if (table.rows.size() == 1 && !source.skippedLines.empty())
        refuseAtLine(table.firstLine(), "this lone entry is all that could be read as a matrix, and the rest is text.");
}

} // namespace qbqo::reader
