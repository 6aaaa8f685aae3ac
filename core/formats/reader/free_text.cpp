// Any text that is no other layout: rows of cells, lists in brackets, and prose or code around them.

#include "layouts.h"
#include "lists.h"

#include <algorithm>

namespace qbqo::reader {
namespace {

constexpr std::size_t roomForLabels = 8;

/// One line, which a list may carry on over many.
struct TextLine {
    Row loose; ///< The cells outside brackets.
    std::vector<Table> tables;
    std::vector<Row> lists;
    std::string name;
    int lastLine = 0;
};

bool isMadeOfDigits(const Token* token) {
    return consistsOf(token->text, "0123456789:");
}

class TextScanner {
public:
    TextScanner(std::string_view text, Source& source) : lexer_(text, source), source_(source) {}

    std::vector<TextLine> lines() {
        std::vector<TextLine> all;
        int space = 0;
        while (mark_ != Mark::End) {
            const std::size_t start = lexer_.position() > 0 ? lexer_.position() + 1 : 0;
            TextLine line = nextLine();
            if (!line.tables.empty() || !line.lists.empty())
                source_.statements.push_back({start, lexer_.position()});
            const bool isBlank = line.loose.cells.empty() && line.tables.empty() && line.lists.empty();
            if (isBlank) {
                space += lexer_.lineBefore(lexer_.position()).empty() ? 2 : 1;
                continue;
            }
            line.loose.spaceAbove = std::exchange(space, 0);
            const auto isTooLong = [&](const TextLine& some) {
                return some.loose.cells.size() > source_.longestRow() + roomForLabels;
            };
            if (all.size() == maxTextLines || (!all.empty() && isTooLong(all.back()) && isTooLong(line)))
                source_.refuseSize();
            all.push_back(std::move(line));
        }
        return all;
    }

private:
    TextLine nextLine() {
        lexer_.noticeDecimalCommas();
        mark_ = lexer_.next(false);
        TextLine line{.loose = {.line = lexer_.line()}};
        Row& row = line.loose;
        row.cells.reserve(lastLength_);
        Mark previous = Mark::Comma;
        for (; mark_ != Mark::End && mark_ != Mark::LineEnd; mark_ = lexer_.next(false)) {
            if (mark_ == Mark::Cell) {
                row.cells.push_back(lexer_.cell());
            } else if (mark_ == Mark::Opener) {
                takeList(line, previous);
            } else if (mark_ == Mark::Closer) {
                refuseAtLine(lexer_.line(), concat("the bracket ", lexer_.character(),
                                                   " closes nothing. The start of the list may be missing."));
            } else if (previous != Mark::Cell) {
                row.noteGap();
            }
            previous = mark_;
        }
        if (!row.cells.empty() && row.cells.back()->text == "\\") // As pandas and shells carry a line on.
            row.cells.pop_back();
        line.lastLine = lexer_.line();
        lastLength_ = row.cells.size();
        return line;
    }

    void takeList(TextLine& line, Mark previous) {
        Cells none;
        Cells& before = previous == Mark::Cell ? line.loose.cells : none;
        List list = readList(lexer_, before, source_);
        const std::string_view after = trimmed(lexer_.restOfLine());
        const bool isType = after.starts_with('=') && !after.starts_with("==") && !list.label.empty();
        if (isType) { // As in M: [[u8; 8]; 8] =.
            line.loose.cells.push_back(source_.token(list.label));
            return;
        }
        const std::size_t tablesBefore = line.tables.size();
        std::optional<Row> row = reduceList(list, line.tables);
        const bool isEmptyCall = row && row->cells.empty() && !list.caller.empty();
        if (line.tables.size() > tablesBefore)
            return;
        if (row && looksLikeEntries(*row) && !isEmptyCall) {
            row->joinsPrevious = previous == Mark::Opener;
            line.lists.push_back(std::move(*row));
            if (line.name.empty())
                line.name = list.label;
        } else if (row && row->opener == '[' && previous != Mark::Cell && !row->cells.empty() &&
                   std::ranges::all_of(row->cells, isMadeOfDigits)) {
            const std::string text = source_.bareText.substr(row->span.from, row->span.to - row->span.from);
            refuseAtLine(row->line,
                         inQuotes(text) + " is not understood. Write each entry out, with spaces or commas between.");
        } else if (!row || !row->cells.empty() || isEmptyCall) {
            line.loose.cells.push_back(source_.token("(…)"));
        }
    }

    Lexer lexer_;
    Source& source_;
    Mark mark_ = Mark::LineEnd;
    std::size_t lastLength_ = 0;
};

/// Gathers lines into tables, each of which prose, a name or another form ends.
class TableGatherer {
public:
    TableGatherer(Source& source, std::size_t usualWidth) : source_(source), usualWidth_(usualWidth) {}

    void take(TextLine& line) {
        const auto values =
            std::ranges::count_if(line.loose.cells, [&](const Token* token) { return source_.isValue(token); });
        std::size_t listed = 0;
        for (const Row& row : line.lists)
            listed += row.cells.size();
        if (!line.tables.empty() || (!line.lists.empty() && static_cast<std::size_t>(values) <= listed))
            takeLists(line, values);
        else if (isProse(line.loose, values))
            takeProse(line.loose);
        else
            takePlainRow(line);
    }

private:
    // A full row with a label or a slip of the finger is data, so that the slip gets reported.
    bool isProse(const Row& row, std::ptrdiff_t values) const {
        const std::ptrdiff_t words = std::ssize(row.cells) - values;
        // After R's label, a row may be the short end of a vector or matrix. After any other, one run of digits.
        const bool hasOneLabel = words == 1 && values > 0 && !source_.isValue(row.cells[0]);
        const bool isLabelledRow = hasOneLabel && (row.cells[0]->text.starts_with('[') ||
                                                   (values == 1 && usualWidth_ == 2 && row.cells[1]->text.size() >= 4));
        const auto isOperator = [](const Token* token) { return isAmong(token->text, " % %% %*% // "); };
        if (words > 1 && std::ranges::any_of(row.cells, isOperator))
            return true;
        if (words == 0 || isLabelledRow)
            return false;
        return words >= values || (values <= 3 && row.cells.size() < usualWidth_);
    }

    void takeProse(const Row& row) {
        source_.skippedLines.push_back(row.line);
        isOpen_ = false;
        const std::string& first = row.cells.front()->text;
        if (row.cells.size() <= 2 && row.cells.back()->text.ends_with('*') && first.front() != '*')
            refuseAtLine(row.line,
                         "the entries below are scaled by this factor. Print them as they are, with all their digits.");
        const bool namesColumns = first.starts_with("Column") && row.cells.size() > 1 && row.cells.size() <= 4;
        continuesColumns_ =
            (namesColumns && row.cells[1]->value != "1") || (first.starts_with("[,") && first != "[,1]");
        if (row.cells.size() <= 2 && !namesColumns && !first.starts_with('[') &&
            (isLabel(row.cells.back()) || row.cells.size() == 1))
            heading_ = first.substr(0, first.find_first_of(":="));
    }

    Table& openTable(Form form, const std::string& name) {
        if (!isOpen_ || !name.empty() || source_.tables.back().form != form)
            source_.tables.push_back({.form = form,
                                      .name = name.empty() ? heading_ : name,
                                      .continuesColumns = std::exchange(continuesColumns_, false)});
        heading_.clear();
        isOpen_ = true;
        return source_.tables.back();
    }

    void takePlainRow(TextLine& line) {
        Row& row = line.loose;
        const bool hasLeadingLabel = line.lists.size() == 1 && line.lists[0].cells.size() == 1;
        if (!line.lists.empty() && !hasLeadingLabel)
            refuseAtLine(row.line, "some entries here are in brackets, and some are not.");
        if (hasLeadingLabel)
            row.cells.insert(row.cells.begin(), source_.token("(…)"));
        const std::string& first = row.cells.front()->text;
        const bool carriesOnVector = isOpen_ && first.starts_with('[') && first != "[1]" && !contains(first, ",");
        Table& table = openTable(Form::Plain, {});
        if (carriesOnVector && !table.rows.empty())
            table.rows.back().cells.insert(table.rows.back().cells.end(), row.cells.begin() + 1, row.cells.end());
        else
            table.rows.push_back(std::move(row));
        table.lastLine = line.lastLine;
    }

    void takeLists(TextLine& line, std::ptrdiff_t looseValues) {
        const Cells& loose = line.loose.cells;
        if (line.lists.size() == 1 && line.lists[0].opener == '(' && line.lists[0].cells.size() == 2 &&
            looseValues == 1 && (loose.size() == 1 || loose[0]->text == "->"))
            refuseAtLine(line.loose.line, "this lists the entries of a sparse matrix one by one. Print the full "
                                          "matrix, or save it in Matrix Market format.");
        if (looseValues > 0 || loose.size() > 1)
            source_.skippedLines.push_back(line.loose.line);
        for (Row& row : line.lists) {
            row.spaceAbove = std::exchange(line.loose.spaceAbove, 0);
            Table& table = openTable(Form::Listed, std::exchange(line.name, {}));
            table.rows.push_back(std::move(row));
            table.lastLine = line.lastLine;
        }
        for (Table& table : line.tables) {
            if (table.name.empty())
                table.name = std::exchange(heading_, {});
            source_.tables.push_back(std::move(table));
            isOpen_ = false;
        }
    }

    Source& source_;
    std::size_t usualWidth_;
    bool isOpen_ = false;
    bool continuesColumns_ = false;
    std::string heading_;
};

std::size_t usualWidthOf(const std::vector<TextLine>& lines, const Source& source) {
    std::unordered_map<std::size_t, int> votes;
    std::size_t usual = 0;
    for (const TextLine& line : lines) {
        const Cells& cells = line.loose.cells;
        if (cells.empty() || !source.isValue(cells.back()))
            continue;
        const int count = ++votes[cells.size()];
        if (std::pair(count, cells.size()) > std::pair(votes[usual], usual))
            usual = cells.size();
    }
    return usual;
}

} // namespace

void readLinesAndLists(std::string text, Source& source) {
    source.bareText = std::move(text);
    std::vector<TextLine> lines = TextScanner(source.bareText, source).lines();
    TableGatherer gatherer(source, usualWidthOf(lines, source));
    for (TextLine& line : lines)
        gatherer.take(line);
}

} // namespace qbqo::reader
