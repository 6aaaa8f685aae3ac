#include "../../field/spelling.h"
#include "layouts.h"

#include <cassert>

namespace qbqo::reader {
namespace {

/// The lines that hold data, each cut into words.
class MarketLines {
public:
    explicit MarketLines(std::string_view text) : rest_(text) {}

    /// Empty at the end.
    std::vector<std::string_view> next() {
        while (!rest_.empty()) {
            const std::string_view line = takeLine(rest_);
            ++line_;
            if (std::vector<std::string_view> words = wordsOf(line.substr(0, line.find('%'))); !words.empty())
                return words;
        }
        return {};
    }

    std::vector<std::string_view> nextOf(std::size_t count) {
        std::vector<std::string_view> words = next();
        if (words.empty())
            refuse("the file is cut short: its header promises more entries.");
        if (words.size() != count)
            refuse(concat("this line has ", words.size(), " numbers, where the header calls for ", count, "."));
        return words;
    }

    std::uint64_t number(std::string_view word, std::uint64_t least, std::uint64_t most) const {
        if (!allDigits(word) || spelling::saturated(word) < least || spelling::saturated(word) > most)
            refuse(concat(inQuotes(word), " should be a whole number from ", least, " to ", most, "."));
        return spelling::saturated(word);
    }

    [[noreturn]] void refuse(const std::string& message) const { refuseAtLine(line_, message); }

private:
    std::string_view rest_;
    int line_ = 0;
};

std::string marketBanner(std::string_view text) {
    constexpr std::size_t longestBanner = 200;
    text = trimmed(text).substr(0, longestBanner);
    return lowered(takeLine(text));
}

void readCoordinates(MarketLines& lines, Table& table, std::uint64_t count, bool isPattern, bool isSymmetric,
                     Source& source) {
    const std::size_t columns = table.width();
    assert(!isSymmetric || columns == table.rows.size());
    std::vector<bool> given(table.rows.size() * columns);
    for (std::uint64_t entry = 0; entry < count; ++entry) {
        const std::vector<std::string_view> words = lines.nextOf(isPattern ? 2 : 3);
        const std::uint64_t row = lines.number(words[0], 1, table.rows.size()) - 1;
        const std::uint64_t column = lines.number(words[1], 1, columns) - 1;
        if (given[row * columns + column])
            lines.refuse("this entry was given before.");
        given[row * columns + column] = true;
        table.rows[row].cells[column] = source.token(isPattern ? "1" : words[2]);
        if (isSymmetric) {
            given[column * columns + row] = true;
            table.rows[column].cells[row] = table.rows[row].cells[column];
        }
    }
}

void readColumns(MarketLines& lines, Table& table, bool isSymmetric, Source& source) {
    const std::size_t columns = table.width();
    assert(!isSymmetric || columns == table.rows.size());
    for (std::size_t column = 0; column < columns; ++column) {
        for (std::size_t row = isSymmetric ? column : 0; row < table.rows.size(); ++row) {
            table.rows[row].cells[column] = source.token(lines.nextOf(1).front());
            if (isSymmetric)
                table.rows[column].cells[row] = table.rows[row].cells[column];
        }
    }
}

void readMatrixMarket(std::string_view text, Source& source) {
    const std::string banner = marketBanner(text);
    const bool isSparse = contains(banner, "coordinate");
    const bool isSymmetric = contains(banner, "symmetric");
    if (contains(banner, "complex") || contains(banner, "skew") || contains(banner, "hermitian") ||
        isSparse == contains(banner, "array"))
        refuseAtLine(
            1,
            "only array and coordinate files of real, integer or pattern entries, general or symmetric, can be read.");
    MarketLines lines(text);
    const std::vector<std::string_view> sizes = lines.nextOf(isSparse ? 3 : 2);
    constexpr std::uint64_t anySize = std::uint64_t{1} << 62;
    const std::uint64_t rows = lines.number(sizes[0], 1, anySize);
    const std::uint64_t columns = isSymmetric ? lines.number(sizes[1], rows, rows) : lines.number(sizes[1], 1, anySize);
    Table& table = addCountedTable(source, rows, columns);
    if (isSparse)
        readCoordinates(lines, table, lines.number(sizes[2], 0, rows * columns), contains(banner, "pattern"),
                        isSymmetric, source);
    else
        readColumns(lines, table, isSymmetric, source);
    if (!lines.next().empty())
        lines.refuse("there are more entries than the header promises.");
}

} // namespace

Layout matrixMarketLayout() {
    return {[](std::string_view text) { return marketBanner(text).starts_with("%%matrixmarket"); }, readMatrixMarket};
}

} // namespace qbqo::reader
