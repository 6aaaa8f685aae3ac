#include "changes.h"

#include "../../support/scanning.h"

namespace qbqo::reader {
namespace {

constexpr std::string_view changingMethods =
    " add_multiple_of_column add_multiple_of_row append col_op col_swap echelonize fill insert itemset permute_columns "
    "permute_rows pop put remove rescale_col rescale_row reverse row_op row_swap set_block set_column set_row sort "
    "swap_columns swap_rows ";
constexpr std::string_view changingCalls =
    " fill_diagonal reverse! shuffle shuffle! swap SwapMatrixColumns SwapMatrixRows ";

/// Whether the text after a matrix's name gives an entry a new value, as "[i][i] ^= 1" does.
bool assignsToEntry(std::string_view after) {
    bool hasIndex = false;
    while (!after.empty() && isIn(after[0], "[(")) {
        takeBracketed(after);
        hasIndex = true;
    }
    takeRun(after, " +-*^|&%:");
    return hasIndex && ((after.starts_with('=') && !after.starts_with("==")) || after.starts_with("<-"));
}

} // namespace

bool changesInPlace(std::string_view statement, std::string_view name) {
    for (std::size_t at = findWord(statement, name); at != std::string_view::npos;
         at = findWord(statement, name, at + 1)) {
        const std::string_view before = trimmed(statement.substr(0, at));
        std::string_view after = statement.substr(at + name.size());
        const bool startsStatement = before.empty() || isIn(before.back(), "):{") || before.ends_with(" do") ||
                                     before.ends_with(" then") || before.ends_with("else");
        if (startsStatement && assignsToEntry(after))
            return true;
        const bool isMethod = startsStatement && takePrefix(after, ".");
        if (isMethod && isAmong(takeRun(after, "abcdefghijklmnopqrstuvwxyz_"), changingMethods))
            return true;
        const std::string_view call = before.substr(0, before.ends_with('(') ? before.size() - 1 : 0);
        if (isAmong(call.substr(call.find_last_of(". ") + 1), changingCalls))
            return true;
    }
    return false;
}

} // namespace qbqo::reader
