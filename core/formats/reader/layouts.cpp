#include "layouts.h"

#include "../decode.h"

#include <limits>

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
         {plainPbmLayout(), matrixMarketLayout(), alistLayout(), equationsLayout(), latexLayout(), freeTextLayout()}) {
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

void checkDataSize(std::uint64_t present, std::uint64_t promised, std::string_view content) {
    if (present == promised)
        return;
    const std::string cause = present < promised ? "is cut short" : concat("holds more than one ", content);
    throw InputError(
        concat("The file ", cause, ": it has ", present, " bytes of data, and its header promises ", promised, "."));
}

} // namespace qbqo::reader
