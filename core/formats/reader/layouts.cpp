#include "layouts.h"

#include "../decode.h"
#include "../read_matrix.h"

#include <algorithm>

namespace qbqo::reader {

void readTables(std::string_view bytes, Source& source) {
    if (bytes.size() > maxImportBytes)
        throw InputError(concat("It is larger than the limit of ", maxImportBytes >> 20, " MiB."));
    for (const Layout& layout : {npyLayout(), packedPbmLayout()}) {
        if (layout.applies(bytes))
            return layout.read(bytes, source);
    }
    source.text = withPlainPunctuation(decodeText(bytes));
    for (const Layout& layout :
         {plainPbmLayout(), matrixMarketLayout(), alistLayout(), latexLayout(), freeTextLayout()}) {
        if (layout.applies(source.text))
            return layout.read(source.text, source);
    }
}

Table& addCountedTable(Source& source, std::uint64_t rows, std::uint64_t columns) {
    source.checkSize(rows, columns);
    if (rows == 0 || columns == 0)
        throw InputError("There are no rows of numbers in it: its size is 0.");
    Table& table =
        source.tables.emplace_back(Table{.form = Form::Counted, .lastLine = std::numeric_limits<int>::max()});
    const Token* zero = source.token("0");
    for (std::uint64_t row = 0; row < rows; ++row)
        table.rows.push_back({static_cast<int>(row + 1), Cells(columns, zero)});
    return table;
}

std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    return line;
}

std::vector<std::string_view> wordsOf(std::string_view line) {
    constexpr std::size_t moreThanAnyRow = 1 << 17;
    std::vector<std::string_view> words;
    for (line = trimmed(line); !line.empty() && words.size() < moreThanAnyRow;
         line = trimmed(line.substr(words.back().size())))
        words.emplace_back(line.begin(), std::ranges::find_if(line, isSpace));
    return words;
}

} // namespace qbqo::reader
