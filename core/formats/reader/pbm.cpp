#include "../../field/spelling.h"
#include "layouts.h"

#include <algorithm>

namespace qbqo::reader {
namespace {

struct PbmHeader {
    std::uint64_t columns = 0;
    std::uint64_t rows = 0;
    std::string_view data;
};

std::uint64_t takePbmNumber(std::string_view& text) {
    takeWhile(text, isSpace);
    while (text.starts_with('#')) {
        takeLine(text);
        takeWhile(text, isSpace);
    }
    const std::string_view digits = takeWhile(text, isDigit);
    return digits.empty() ? 0 : spelling::saturated(digits);
}

// A table may have a title that starts with P1, so the sizes must follow.
std::optional<PbmHeader> pbmHeader(std::string_view input, std::string_view magic) {
    takeRun(input, " \t\n");
    if (!takePrefix(input, magic) || input.empty() || (!isSpace(input[0]) && input[0] != '#'))
        return std::nullopt;
    PbmHeader header;
    header.columns = takePbmNumber(input);
    header.rows = takePbmNumber(input);
    const bool sizesEndTheirLine = trimmed(input.substr(0, input.find_first_of("\n#"))).empty();
    if (header.columns == 0 || header.rows == 0 || input.empty() ||
        (magic == "P1" && !sizesEndTheirLine && header.rows != header.columns))
        return std::nullopt;
    if (input.starts_with('#'))
        takeLine(input);
    else
        input.remove_prefix(1);
    header.data = input;
    return header;
}

void readPackedPbm(std::string_view bytes, Source& source) {
    const PbmHeader header = *pbmHeader(bytes, "P4");
    source.checkSize(header.rows, header.columns);
    const std::size_t rowBytes = (header.columns + 7) / 8;
    const std::size_t promised = header.rows * rowBytes;
    const bool endsInSpace = header.data.size() > promised && trimmed(header.data.substr(promised)).empty();
    if (!endsInSpace)
        checkDataSize(header.data.size(), promised, "image");
    Table& table = addCountedTable(source, header.rows, header.columns);
    const Token* one = source.token("1");
    for (std::size_t row = 0; row < header.rows; ++row) {
        for (std::size_t column = 0; column < header.columns; ++column) {
            const auto byte = static_cast<unsigned char>(header.data[row * rowBytes + column / 8]);
            if ((byte & (0x80 >> (column % 8))) != 0)
                table.rows[row].cells[column] = one;
        }
    }
}

void readPlainPbm(std::string_view text, Source& source) {
    PbmHeader header = *pbmHeader(text, "P1");
    source.checkSize(header.rows, header.columns);
    std::string digits;
    while (!header.data.empty()) {
        const std::string_view line = takeLine(header.data);
        std::ranges::remove_copy_if(line.substr(0, line.find('#')), std::back_inserter(digits), isSpace);
    }
    checkDataSize(digits.size(), header.rows * header.columns, "image");
    const char* digit = digits.data();
    for (Row& row : addCountedTable(source, header.rows, header.columns).rows)
        std::ranges::generate(row.cells, [&] { return source.token({digit++, 1}); });
}

} // namespace

Layout packedPbmLayout() {
    return {[](std::string_view bytes) { return pbmHeader(bytes, "P4").has_value(); }, readPackedPbm};
}

Layout plainPbmLayout() {
    return {[](std::string_view text) { return pbmHeader(text, "P1").has_value(); }, readPlainPbm};
}

} // namespace qbqo::reader
