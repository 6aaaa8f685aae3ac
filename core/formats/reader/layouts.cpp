#include "layouts.h"

#include "../decode.h"
#include "blanking.h"
#include "equations/equations.h"

#include <limits>

namespace qbqo::reader {
namespace {

/// The equations are read first, and the tables from what is left.
void readEquationsAndTables(Source& source) {
    const bool isTex = isLatex(source.text);
    std::string text = isTex ? withoutLatexComments(source.text, source) : withoutDecoration(source.text, source);
    std::vector<std::pair<std::size_t, std::string>> takenOut;
    if (source.wanted == Wanted::Matrix) {
        for (const Span stretch : readEquations(text, source)) {
            takenOut.emplace_back(stretch.from, text.substr(stretch.from, stretch.to - stretch.from));
            blank(text, stretch.from, stretch.to);
        }
    }
    blankWhatOnlyEquationsNeed(text);
    try {
        if (isTex)
            readLatex(std::move(text), source);
        else
            readLinesAndLists(std::move(text), source);
    } catch (const InputError& error) {
        if (!source.equations.arePlainlyMeant && source.equations.tables.empty())
            throw;
        source.tables.clear();
        source.notes.push_back(concat("The text around the equations was not read as a table. ", error.what()));
        return;
    }
    // One of them may change a table, which is looked for once the table is picked.
    for (const auto& [from, equation] : takenOut) {
        if (from < source.bareText.size())
            source.bareText.replace(from, equation.size(), equation);
    }
}

} // namespace

void readTables(std::string_view bytes, Source& source) {
    if (bytes.size() > maxImportBytes)
        throw InputError(concat("It is larger than the limit of ", maxImportBytes >> 20, " MiB."));
    for (const Layout& layout : {npyLayout(), packedPbmLayout()}) {
        if (layout.applies(bytes))
            return layout.read(bytes, source);
    }
    source.text = withPlainPunctuation(decodeText(bytes));
    for (const Layout& layout : {plainPbmLayout(), matrixMarketLayout(), alistLayout()}) {
        if (layout.applies(source.text))
            return layout.read(source.text, source);
    }
    readEquationsAndTables(source);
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
