// MacKay's format for sparse binary matrices:
//
//     columns rows
//     the largest column weight, and the largest row weight
//     each column's weight
//     each row's weight
//     a line for each column with its rows, counted from 1, and then a line for each row. Zeros are padding.

#include "../../field/spelling.h"
#include "layouts.h"

#include <algorithm>

namespace qbqo::reader {
namespace {

using Numbers = std::vector<std::uint64_t>;

class AlistLines {
public:
    explicit AlistLines(std::string_view text) : rest_(text) {}

    /// Empty at the end, and for a line that is not all numbers.
    Numbers next() {
        std::vector<std::string_view> words;
        while (words.empty() && !rest_.empty()) {
            const std::string_view line = takeLine(rest_);
            words = wordsOf(line.substr(0, line.find('#')));
            ++line_;
        }
        Numbers numbers;
        if (std::ranges::all_of(words, allDigits))
            std::ranges::transform(words, std::back_inserter(numbers), spelling::saturated);
        return numbers;
    }

    /// The places that one line lists, counted from 0.
    Numbers places(std::uint64_t weight, std::uint64_t size) {
        const bool hasLine = weight > 0 || trimmed(rest_).starts_with('0');
        Numbers found = hasLine ? next() : Numbers();
        std::erase(found, 0);
        std::ranges::sort(found);
        if (found.size() != weight) {
            const std::string_view state = isAtEnd() ? "cut short" : "damaged";
            refuseAtLine(line_, concat("the alist is ", state, ": this line should list ", weight, " places."));
        }
        if (std::ranges::adjacent_find(found) != found.end() || (weight > 0 && found.back() > size))
            refuseAtLine(line_, concat("an alist needs different places from 1 to ", size, " here."));
        for (std::uint64_t& place : found)
            --place;
        return found;
    }

    bool isAtEnd() const { return trimmed(rest_).empty(); }
    int line() const { return line_; }

private:
    std::string_view rest_;
    int line_ = 0;
};

bool isAlist(std::string_view text) {
    AlistLines lines(text);
    const Numbers sizes = lines.next();
    const Numbers largest = sizes.size() == 2 ? lines.next() : Numbers();
    if (largest.size() != 2 || std::ranges::min(sizes) < 3)
        return false;
    const Numbers ofColumns = lines.next();
    const Numbers ofRows = lines.next();
    return ofColumns.size() == sizes[0] && ofRows.size() == sizes[1] && std::ranges::max(ofColumns) == largest[0] &&
           std::ranges::max(ofRows) == largest[1];
}

void readAlist(std::string_view text, Source& source) {
    AlistLines lines(text);
    lines.next();
    lines.next();
    const Numbers columnWeights = lines.next();
    const Numbers rowWeights = lines.next();
    Table& table = addCountedTable(source, rowWeights.size(), columnWeights.size());
    const Token* one = source.token("1");
    for (std::size_t column = 0; column < columnWeights.size(); ++column) {
        for (const std::uint64_t row : lines.places(columnWeights[column], rowWeights.size()))
            table.rows[row].cells[column] = one;
    }
    for (std::size_t row = 0; row < rowWeights.size(); ++row) {
        const Cells& cells = table.rows[row].cells;
        const Numbers listed = lines.places(rowWeights[row], columnWeights.size());
        if (std::ranges::count(cells, one) != std::ssize(listed) ||
            std::ranges::any_of(listed, [&](std::uint64_t column) { return cells[column] != one; }))
            refuseAtLine(lines.line(), concat("the alist's row ", row + 1, " does not agree with its columns."));
    }
    if (!lines.isAtEnd())
        refuseAtLine(lines.line() + 1, "there is more after the end of the alist.");
}

} // namespace

Layout alistLayout() {
    return {isAlist, readAlist};
}

} // namespace qbqo::reader
