#pragma once

#include "lexer.h"

namespace qbqo::reader {

/// A pair of brackets and what lies between them.
struct List {
    std::string caller;                  ///< The name that touches its opener, as in array([…]).
    std::string label;                   ///< The name that it is given, as in M = […].
    Row row;                             ///< Its own cells, without those of the lists inside it.
    std::vector<std::size_t> semicolons; ///< How many cells come before each.
    std::vector<List> children;
    int lastLine = 0;
};

/// Reads from the opener that the lexer is on to its closer. `before` holds the cells before it, and loses its names.
List readList(Lexer& lexer, Cells& before, Source& source);

/// Adds the tables inside a list to `tables`. A list that is only a row is returned.
std::optional<Row> reduceList(List& list, std::vector<Table>& tables);

/// Whether most of a row's cells could be entries.
bool looksLikeEntries(const Row& row);

/// A row that spans lines, as one row for each.
std::deque<Row> splitAtLineBreaks(const Row& row);

} // namespace qbqo::reader
