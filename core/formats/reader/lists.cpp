#include "lists.h"

#include <algorithm>

namespace qbqo::reader {
namespace {

constexpr int maxNesting = 32;
constexpr int maxLists = 1'000'000;

void takeNames(List& list, const Lexer& lexer, Cells& before) {
    if (!before.empty() && lexer.touchesPrevious() && !isLabel(before.back()) && !before.back()->isSureValue()) {
        list.caller = before.back()->text;
        before.pop_back();
    }
    if (before.empty() || !isLabel(before.back()))
        return;
    list.label = before.back()->text;
    before.pop_back();
    if (consistsOf(list.label, ":=") && !before.empty()) {
        list.label = before.back()->text;
        before.pop_back();
    }
    list.label = list.label.substr(0, list.label.find_first_of(":=["));
}

class ListReader {
public:
    ListReader(Lexer& lexer, Source& source) : lexer_(lexer), source_(source) {}

    List read(Cells& before, bool followsList, int depth) {
        if (depth > maxNesting)
            refuseAtLine(lexer_.line(), concat("brackets are nested more than ", maxNesting, " deep."));
        if (++count_ > maxLists)
            source_.refuseSize();
        List list{.row = {.line = lexer_.line(), .opener = lexer_.character(), .joinsPrevious = followsList}};
        if (!followsList)
            takeNames(list, lexer_, before);
        list.row.span.from = lexer_.position();
        Mark previous = Mark::Opener;
        for (Mark mark = lexer_.next(true); mark != Mark::Closer; mark = lexer_.next(true)) {
            if (mark == Mark::End)
                refuseAtLine(list.row.line, concat("the bracket ", list.row.opener,
                                                   " that opens here never closes. The file may be cut short."));
            previous = take(mark, previous, list, depth);
            if (list.semicolons.size() + list.row.lineBreaks.size() > maxTextLines)
                source_.refuseSize();
        }
        if (lexer_.character() != closerOf(list.row.opener))
            refuseAtLine(lexer_.line(), concat("the bracket ", lexer_.character(), " does not match the ",
                                               list.row.opener, " on line ", list.row.line, "."));
        list.lastLine = lexer_.line();
        list.row.span.to = lexer_.position() + 1;
        return list;
    }

private:
    /// Returns the mark that the next one follows. A whole inner list counts as a closer.
    Mark take(Mark mark, Mark previous, List& list, int depth) {
        Row& row = list.row;
        switch (mark) {
        case Mark::Opener: {
            Cells none;
            Cells& before = previous == Mark::Cell ? row.cells : none;
            list.children.push_back(read(before, previous == Mark::Closer, depth + 1));
            return Mark::Closer;
        }
        case Mark::Cell: addCell(list, previous); break;
        case Mark::Semicolon: list.semicolons.push_back(row.cells.size()); break;
        case Mark::Comma:
            if (lexer_.character() != ',')
                return previous;
            if (previous == Mark::Comma)
                row.noteGap();
            break;
        default:
            if (previous == Mark::Cell && takeContinuation(list))
                return Mark::LineEnd;
            row.lineBreaks.emplace_back(row.cells.size(), lexer_.line() + 1);
            return previous == Mark::Cell ? Mark::LineEnd : previous;
        }
        return mark;
    }

    /// Takes off MATLAB's three dots, and returns whether the row goes on after them. Alone on a line, they stand for
    /// rows that were left out.
    bool takeContinuation(List& list) const {
        Cells& cells = list.row.cells;
        const bool isAlone = trimmed(lexer_.lineBefore(lexer_.position())) == "...";
        if (cells.empty() || !cells.back()->text.ends_with("...") || isAlone)
            return false;
        const std::string& text = cells.back()->text;
        const std::string_view entry(text.data(), text.size() - 3);
        cells.pop_back();
        if (!entry.empty())
            cells.push_back(source_.token(entry));
        return !cells.empty() && (list.semicolons.empty() || list.semicolons.back() < cells.size());
    }

    // A named argument, such as dtype=int or "n": 8, is no entry.
    void addCell(List& list, Mark previous) const {
        Cells& cells = list.row.cells;
        if (previous != Mark::Cell || cells.empty() || !isLabel(cells.back()) || list.row.opener == '[') {
            cells.push_back(lexer_.cell());
            return;
        }
        const bool nameStandsApart = consistsOf(cells.back()->text, ":=") && cells.size() > 1;
        const std::size_t cellsOfName = nameStandsApart ? 2 : 1;
        const bool namesAList = !lexer_.cell()->isSureValue() && lexer_.restOfLine().starts_with('(');
        if (namesAList)
            cells.push_back(lexer_.cell());
        else
            cells.resize(cells.size() - cellsOfName);
    }

    Lexer& lexer_;
    Source& source_;
    int count_ = 0;
};

std::deque<Row> splitAt(const Row& row, std::vector<std::size_t> cuts) {
    std::deque<Row> rows;
    cuts.push_back(row.cells.size());
    std::ranges::sort(cuts);
    auto nextBreak = row.lineBreaks.begin();
    int line = row.line;
    std::size_t from = 0;
    for (const std::size_t cut : cuts) {
        const std::size_t to = std::min(cut, row.cells.size());
        for (; nextBreak != row.lineBreaks.end() && nextBreak->first <= from; ++nextBreak)
            line = nextBreak->second;
        if (to > from)
            rows.push_back({.line = line,
                            .cells = Cells(&row.cells[from], row.cells.data() + to),
                            .opener = '[',
                            .span = row.span});
        from = to;
    }
    return rows;
}

std::vector<std::size_t> lineBreakIndices(const Row& row) {
    std::vector<std::size_t> indices;
    std::ranges::transform(row.lineBreaks, std::back_inserter(indices),
                           [](const auto& lineBreak) { return lineBreak.first; });
    return indices;
}

// In MATLAB a line end parts rows as a semicolon does. In PARI/GP it only wraps a long one.
std::deque<Row> splitAtSemicolons(const List& list) {
    std::deque<Row> rows = splitAt(list.row, list.semicolons);
    std::vector<std::size_t> cuts = lineBreakIndices(list.row);
    cuts.insert(cuts.end(), list.semicolons.begin(), list.semicolons.end());
    std::deque<Row> byLines = splitAt(list.row, cuts);
    const auto isEven = [](const std::deque<Row>& some) {
        return std::ranges::all_of(some, [&](const Row& row) { return row.cells.size() == some.front().cells.size(); });
    };
    const bool linesPartRows = rows.size() == 1 || (!isEven(rows) && isEven(byLines));
    return linesPartRows ? byLines : rows;
}

bool holdsWords(const List& list) {
    return std::ranges::count(list.row.cells, TokenKind::Word, &Token::kind) > 0;
}

void refuseLooseCells(const List& list) {
    const Cells& loose = list.row.cells;
    const auto stray = std::ranges::find_if(loose, &Token::isSureValue);
    if (stray == loose.end() || !list.caller.empty() || holdsWords(list))
        return;
    refuseAtLine(list.row.line, (*stray)->complaint("stands between the rows of this list, and in none of them."));
}

} // namespace

List readList(Lexer& lexer, Cells& before, Source& source) {
    return ListReader(lexer, source).read(before, false, 1);
}

bool looksLikeEntries(const Row& row) {
    const auto words = std::ranges::count(row.cells, TokenKind::Word, &Token::kind);
    return 2 * words < std::ssize(row.cells) || (row.cells.empty() && row.opener == '(');
}

std::deque<Row> splitAtLineBreaks(const Row& row) {
    return splitAt(row, lineBreakIndices(row));
}

std::optional<Row> reduceList(List& list, std::vector<Table>& tables) {
    if (list.children.empty()) {
        if (list.semicolons.empty() || !looksLikeEntries(list.row) || list.row.cells.empty())
            return std::move(list.row);
        tables.push_back({Form::Listed, list.label, splitAtSemicolons(list), list.lastLine});
        return std::nullopt;
    }

    const std::size_t tablesBefore = tables.size();
    std::vector<std::pair<const List*, Row>> rows;
    for (List& child : list.children) {
        if (std::optional<Row> row = reduceList(child, tables))
            rows.emplace_back(&child, std::move(*row));
    }
    // Among rows of entries, an unnamed list of words is a bad row, to be reported. Anywhere else it is code.
    const bool hasEntries = std::ranges::any_of(
        rows, [](const auto& row) { return looksLikeEntries(row.second) && !row.second.cells.empty(); });
    std::erase_if(rows, [&](const auto& row) {
        return !hasEntries || isAmong(row.first->label, " dim shape ") ||
               (!looksLikeEntries(row.second) && !row.first->caller.empty());
    });
    const bool holdsTables = tables.size() > tablesBefore;
    if (holdsTables || !rows.empty())
        refuseLooseCells(list);
    if (rows.size() == 1 && !holdsTables) {
        Row& only = rows.front().second;
        if (list.row.opener != '(')
            only.opener = list.row.opener;
        return std::move(only);
    }

    if (holdsTables || holdsWords(list)) { // Lists among code do not make a table.
        for (auto& [child, row] : rows) {
            const std::string& name = child->label.empty() ? child->caller : child->label;
            tables.push_back({Form::Listed, name, {std::move(row)}, child->lastLine});
        }
    } else if (!rows.empty()) {
        Table& table = tables.emplace_back(Table{Form::Listed, {}, {}, list.lastLine});
        for (auto& [child, row] : rows)
            table.rows.push_back(std::move(row));
    }
    for (std::size_t i = tablesBefore; i < tables.size(); ++i) {
        if (tables[i].name.empty())
            tables[i].name = list.label;
    }
    return std::nullopt;
}

} // namespace qbqo::reader
