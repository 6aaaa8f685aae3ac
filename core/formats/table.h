#pragma once

// What every reader produces before anything is known of its meaning. Private to the core, and not installed.

#include "../support/errors.h"
#include "../support/text.h"

#include <deque>
#include <unordered_map>

namespace qbqo {

struct Token {
    std::string text;

    /// A whole number in plain decimal, whatever its spelling, or a polynomial. Empty for anything else.
    std::string value;
};

struct TableRow {
    int line = 0;
    int columnsDropped = 0;
    int firstGap = 0; ///< The column of the first empty cell, from 1; 0 when there is none.
    std::vector<const Token*> cells;
};

struct TableLimits {
    int rows = 0;
    int columns = 0;
    std::string message;
};

class Table {
public:
    explicit Table(TableLimits limits) : limits_(std::move(limits)) {}
    Table(const Table&) = delete;
    Table& operator=(const Table&) = delete;
    ~Table() = default;

    /// Both throw InputError as soon as the table is plainly past its limits.
    TableRow& addRow(int line);
    void addCell(TableRow& row, std::string_view text);

    void checkSize(std::uint64_t rowCount, std::uint64_t columnCount) const;

    /// An error that starts with the line and column of a cell.
    InputError errorAt(const TableRow& row, std::size_t index, const std::string& message) const;

    std::deque<TableRow> rows;
    std::string_view rowWord = "Line";

    /// Inside brackets there are no labels, so a lone letter is a field's generator.
    bool lettersAreValues = false;

private:
    TableLimits limits_;
    std::deque<Token> tokens_;
    std::unordered_map<std::string_view, const Token*> known_;
};

/// Text in any dialect: plain, bracketed or LaTeX.
void readTextTable(std::string_view text, Table& table);

/// Each returns false when the bytes are not in its format.
bool readNpyTable(std::string_view bytes, Table& table);
bool readPbmTable(std::string_view bytes, Table& table);

enum class TableKind { Matrix, Permutations };

/// Drops titles, headers and index columns, with a note for each, and checks that a rectangle of values is left.
void tidyTable(Table& table, TableKind kind, Notes& notes);

} // namespace qbqo
