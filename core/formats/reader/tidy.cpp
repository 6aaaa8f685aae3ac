#include "tidy.h"

#include "lexer.h"

#include <algorithm>
#include <cassert>
#include <set>

namespace qbqo::reader {
namespace {

bool isRunFromZeroOrOne(const Cells& cells) {
    const bool startsAtOne = !cells.empty() && cells.front()->value == "1";
    const std::size_t start = startsAtOne ? 1 : 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (cells[i]->kind != TokenKind::Number || cells[i]->value != std::to_string(start + i))
            return false;
    }
    return true;
}

// What can be seen of why rows differ in length.
std::string causeOfRaggedRow(const Table& table, const Row& row, const Source& source) {
    std::string_view rest = source.text;
    std::set<std::size_t> lengths;
    for (int line = 1; line <= table.lastLine && !rest.empty(); ++line) {
        if (const std::string_view text = takeLine(rest); line >= table.firstLine())
            lengths.insert(text.size());
    }
    if (lengths.size() == 1 && table.lastLine > table.firstLine())
        return " Its lines are all as long, so blanks may stand for entries: write each one out.";
    const bool isShortAtEnd = &row == &table.rows.back() && row.cells.size() < table.width();
    return isShortAtEnd && mayBeCutShort(table, source) ? " The file may be cut short." : "";
}

// A generator matrix may start with the length and the dimension of its code, in either order, and then its distance.
bool statesSizeOfCode(const Cells& sizes, std::size_t rows, const Row& last) {
    const auto states = [&](std::size_t width) {
        const std::set stated{sizes[0]->text, sizes[1]->text};
        return width > std::max(rows, sizes.size()) && stated == std::set{concat(rows), concat(width)};
    };
    return sizes.size() >= 2 && sizes.size() <= 3 && (states(last.cells.size()) || states(digitsIn(last)));
}

// "8", "8 8" or, with the number of matrices first, "1" and "8 8". Returns how many lines that is.
std::size_t sizeLines(const Table& table, const Source& source) {
    const bool startsWithCount =
        table.rows.size() > 4 && table.rows[0].cells.size() == 1 && table.rows[0].cells[0]->text == "1";
    const std::size_t first = startsWithCount ? 1 : 0;
    const Cells& sizes = table.rows[first].cells;
    const std::size_t below = table.rows.size() - first - 1;
    const std::size_t width = table.rows.back().cells.size();
    if (source.wanted == Wanted::Matrix && statesSizeOfCode(sizes, below, table.rows.back()))
        return first + 1;
    const auto statesSize = [&](const Token* token) {
        return token->text == std::to_string(below) ||
               (source.wanted == Wanted::Permutations && token->text == std::to_string(width));
    };
    bool standsOut = width > 2 && below > 0;
    if (source.wanted == Wanted::Matrix)
        standsOut = below > 2 || (below == 2 && sizes.size() == 1);
    const bool isSizeLine = standsOut && sizes.size() <= 2 && std::ranges::all_of(sizes, statesSize);
    return isSizeLine ? first + 1 : 0;
}

bool isHeader(const Table& table, const Source& source) {
    const Row& row = table.rows.front();
    Cells numbers = row.cells;
    const std::size_t words = std::erase_if(numbers, [](const Token* token) { return !token->isSureValue(); });
    if (table.rows.size() < 2)
        return false;
    if (words > 2)
        return numbers.empty() && std::set(row.cells.begin(), row.cells.end()).size() == row.cells.size();
    const bool hasCorner = words > 0 || row.firstGap == 1 || row.cells.size() + 1 == table.rows[1].cells.size();
    if (source.wanted == Wanted::Permutations) { // Without a corner cell, counting up is the identity permutation.
        const bool isLabelledRow = words > 0 && !table.rows[1].cells.front()->isSureValue();
        return hasCorner && !isLabelledRow && !numbers.empty() && isRunFromZeroOrOne(numbers);
    }
    // A later block of a wide table goes on counting from where the last one stopped.
    const auto leaps = [](const Token* u, const Token* v) {
        return u->value.size() > 5 || !allDigits(u->value) || v->value != std::to_string(std::stoi(u->value) + 1);
    };
    const bool countsOn = hasCorner && table.rows.size() > 4 && words == 0 &&
                          std::ranges::adjacent_find(numbers, leaps) == numbers.end() && numbers[0]->count <= 3;
    return countsUp(numbers) || countsOn;
}

bool hasIndexColumn(const Table& table, const Source& source, bool hadHeader) {
    Cells first;
    for (const Row& row : table.rows) {
        if (row.cells.size() < 2)
            return false;
        first.push_back(row.cells.front());
    }
    if (std::ranges::none_of(first, [&](const Token* token) { return source.isValue(token); }))
        return true;
    if (source.wanted == Wanted::Matrix)
        return countsUp(first);
    // Before a permutation, a small index repeats one of its entries.
    const Cells& last = table.rows.back().cells;
    const std::set<const Token*> distinct(last.begin() + 1, last.end());
    const bool isBeforePermutation =
        distinct.size() == last.size() - 1 && distinct.contains(last.front()) && first.size() <= distinct.size();
    return isRunFromZeroOrOne(first) && (isBeforePermutation || hadHeader);
}

// "pi 1 =" and "R2:" name a row, however many words they take.
bool dropRowNames(Table& table) {
    constexpr std::ptrdiff_t mostWords = 4;
    bool dropped = false;
    for (Row& row : table.rows) {
        const auto end = row.cells.begin() + std::min(mostWords, std::ssize(row.cells) - 1);
        if (const auto label = std::find_if(row.cells.begin(), end, isLabel); label != end) {
            dropLeadingCells(row, label - row.cells.begin() + 1);
            dropped = true;
        }
    }
    return dropped;
}

std::string titleOf(const Table& table) {
    constexpr std::size_t longestName = 24;
    const std::string_view kind = table.isFromEquations ? "equations for " : "";
    const std::string name = table.name.empty() ? "" : shortened(table.name, longestName) + ", ";
    const std::string start = concat(kind, name, table.rows.size(), " × ", table.width());
    if (table.lastLine > table.firstLine())
        return concat(start, " on lines ", table.firstLine(), " to ", table.lastLine);
    return concat(start, " on line ", table.firstLine());
}

std::string noteOnUnreadEquations(const Source& source) {
    const FoundEquations& equations = source.equations;
    const bool areUnread = equations.arePlainlyMeant && !equations.refusal.empty();
    return areUnread ? "Its equations could not be read. " + equations.refusal : "";
}

[[noreturn]] void refuseTableless(const Source& source) {
    if (contains(source.text, "GF2 vector") || contains(source.text, "matrix over GF2>"))
        throw InputError("GAP left the entries out here. Show them with Display or Print.");
    if (!source.bareText.empty() && trimmed(source.bareText).empty() && std::ranges::any_of(source.text, isLetter))
        throw InputError("There are no rows of numbers in it: it holds nothing but comments.");
    std::string_view rest = trimmed(source.text);
    const std::string_view first = takeLine(rest);
    if (first.size() > 1 && consistsOf(first, "+- \t,"))
        throw InputError(
            "It holds signs, and no numbers. Write them as 1 and -1, and give the characteristic with --p.");
    std::string message = "There are no rows of numbers in it.";
    if (!first.empty())
        message += concat(" It starts with ", inQuotes(first), ", which is not understood.");
    if (contains(source.text, " ^ ") || contains(source.text, "⊕"))
        message += " If it lists sums, write each as an equation of its own, such as y0 = x1 ^ x2.";
    throw InputError(message);
}

} // namespace

bool countsUp(const Cells& cells) {
    return cells.size() >= 3 && isRunFromZeroOrOne(cells);
}

void dropLabels(Table& table, Source& source) {
    if (table.form != Form::Plain)
        return;
    const auto dropFirstRow = [&] {
        source.skippedLines.push_back(table.firstLine());
        table.rows.pop_front();
    };
    for (std::size_t count = sizeLines(table, source); count > 0; --count)
        dropFirstRow();
    bool droppedColumn = dropRowNames(table);
    const bool hadHeader = isHeader(table, source);
    if (hadHeader)
        dropFirstRow();
    // Twice, for labels such as "row 3".
    for (int times = 0; times < 2; ++times) {
        if (!hasIndexColumn(table, source, hadHeader && times == 0))
            break;
        for (Row& row : table.rows)
            dropLeadingCells(row, 1);
        droppedColumn = true;
    }
    const std::string note = "Skipped the index column.";
    if (droppedColumn && std::ranges::find(source.notes, note) == source.notes.end())
        source.notes.push_back(note);
}

void dropLeadingCells(Row& row, std::ptrdiff_t count) {
    assert(count <= std::ssize(row.cells));
    row.cells.erase(row.cells.begin(), row.cells.begin() + count);
    row.columnsDropped += static_cast<int>(count);
}

bool isBareDigits(const Row& row) {
    return row.cells.size() == 1 && row.cells[0]->text.size() > 1 && consistsOf(row.cells[0]->text, "0123456789.");
}

std::size_t digitsIn(const Row& row) {
    std::size_t digits = 0;
    for (const Token* token : row.cells)
        digits += token->text.size();
    return digits;
}

void splitIntoDigits(Table& table, Source& source) {
    for (Row& row : table.rows) {
        for (const Token* run : std::exchange(row.cells, {})) {
            source.checkSize(1, row.cells.size() + run->text.size());
            for (const char& digit : run->text)
                row.cells.push_back(source.token({&digit, 1}));
        }
    }
}

bool mayBeCutShort(const Table& table, const Source& source) {
    const std::size_t end = table.rows.back().span.to;
    const bool isClosed = end > 0 && (table.rows.front().span.to == end ||
                                      !trimmed(std::string_view(source.bareText).substr(end)).empty());
    return table.form != Form::Counted && !isClosed && std::ranges::count(trimmed(source.text), '\n') < table.lastLine;
}

void appendColumns(Table& left, const Table& right) {
    assert(left.rows.size() == right.rows.size());
    for (std::size_t i = 0; i < left.rows.size(); ++i)
        std::ranges::copy(right.rows[i].cells, std::back_inserter(left.rows[i].cells));
    left.lastLine = right.lastLine;
}

void checkRows(const Table& table, const Source& source) {
    const std::size_t width = table.width();
    const bool isRagged = std::ranges::any_of(table.rows, [&](const Row& row) { return row.cells.size() != width; });
    for (const Row& row : table.rows) {
        const auto isBad = [&](const Token* token) {
            const bool mayBeWord = table.form == Form::Plain && !source.isValue(token);
            return token->kind == TokenKind::Word || token->kind == TokenKind::Unusable || mayBeWord;
        };
        if (const auto bad = std::ranges::find_if(row.cells, isBad); bad != row.cells.end())
            throw table.errorAt(row, bad - row.cells.begin(),
                                (*bad)->complaint("is not a whole number or an element of a field."));
        const std::size_t size = row.cells.size();
        const bool mayHaveCorner = table.form == Form::Plain && size == width && !isRagged;
        const int firstEntry = row.columnsDropped + (mayHaveCorner ? 2 : 1);
        const bool hasGap = row.firstGap >= firstEntry;
        const bool gapIsInside = row.firstGap <= std::ssize(row.cells);
        if (hasGap && (size < width || (gapIsInside && (isRagged || table.form == Form::Listed))))
            throw table.errorAt(row, row.firstGap - row.columnsDropped - 1, "this cell is empty.");
        if (size != width)
            throw table.errorAt(row, std::min(size, width),
                                concat("this row has ", size, " entries, but other rows have ", width, ".",
                                       causeOfRaggedRow(table, row, source)));
    }
}

Table& pickTable(std::vector<Table>& tables, const std::string& pick, Source& source) {
    if (tables.empty())
        refuseTableless(source);
    if (tables.size() == 1 && pick.empty())
        return tables.front();
    std::vector<std::string> titles;
    std::vector<std::string> numbered;
    Table* chosen = nullptr;
    int matches = 0;
    for (Table& table : tables) {
        titles.push_back(titleOf(table));
        numbered.push_back(concat(titles.size(), ": ", titles.back()));
        const std::string key = allDigits(pick) ? concat(titles.size()) : table.name;
        if (!pick.empty() && pick == key) {
            chosen = &table;
            ++matches;
        }
    }
    if (matches == 1) {
        source.notes.push_back(concat("Took ", titleOf(*chosen), "."));
        return *chosen;
    }
    constexpr std::size_t mostListed = 12;
    if (numbered.size() > mostListed) {
        numbered.resize(mostListed);
        numbered.emplace_back("…");
    }
    std::string message;
    if (!pick.empty())
        message = inQuotes(pick) + " does not name exactly one of them. ";
    std::string_view what = source.wanted == Wanted::Matrix ? "matrices" : "tables";
    if (tables.size() == 1)
        what = source.wanted == Wanted::Matrix ? "matrix" : "table";
    message += concat("It holds ", tables.size(), ' ', what, " (", joined(numbered, "; "), "). ",
                      source.advice.chooseTable, ".");
    if (const std::string note = noteOnUnreadEquations(source); !note.empty())
        message += ' ' + note;
    throw SeveralTables(message, titles);
}

void passNotes(const Source& source, Notes& notes) {
    const bool isOwnExport = contains(source.text.substr(0, 200), " qbqo ");
    if (!source.skippedLines.empty() && !isOwnExport)
        notes.push_back(concat("Skipped titles, headers or code on ", describeLines(source.skippedLines), "."));
    notes.insert(notes.end(), source.notes.begin(), source.notes.end());
    if (std::string note = noteOnUnreadEquations(source); !note.empty())
        notes.push_back(std::move(note));
}

} // namespace qbqo::reader
