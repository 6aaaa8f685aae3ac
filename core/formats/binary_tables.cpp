#include "../field/spelling.h"
#include "table.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>

namespace qbqo {
namespace {

constexpr auto npos = std::string_view::npos;

std::uint64_t unsignedFrom(std::string_view bytes, bool bigEndian) {
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i)
        value = (value << 8) | static_cast<unsigned char>(bytes[bigEndian ? i : bytes.size() - 1 - i]);
    return value;
}

/// The next number, past spaces, commas and # comments; 0 when there is none.
std::uint64_t takeNumber(std::string_view& text) {
    while (!text.empty() && (isSpace(text.front()) || text.front() == ',' || text.front() == '#'))
        text.remove_prefix(text.front() == '#' ? std::min(text.size(), text.find('\n')) : 1);
    const std::string_view digits(text.begin(), std::ranges::find_if_not(text, isDigit));
    text.remove_prefix(digits.size());
    return digits.empty() ? 0 : spelling::saturated(digits);
}

struct NpyType {
    bool bigEndian = false;
    char kind = 0;
    std::size_t width = 0;

    bool isReadable() const {
        const bool machineWidth = std::has_single_bit(width) && width <= 8;
        return kind == 'S' ? width > 0 && width <= 2000
                           : machineWidth && (kind == 'u' || kind == 'i' || kind == 'b' || (kind == 'f' && width >= 4));
    }

    std::string text(std::string_view bytes) const {
        if (kind == 'S')
            return std::string(bytes.substr(0, bytes.find('\0')));
        const std::uint64_t raw = unsignedFrom(bytes, bigEndian);
        if (kind == 'f') {
            const double value =
                width == 8 ? std::bit_cast<double>(raw) : std::bit_cast<float>(static_cast<std::uint32_t>(raw));
            std::array<char, 32> digits{};
            return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value + 0.0).ptr};
        }
        const std::size_t unused = 64 - 8 * width;
        return kind == 'i' ? std::to_string(static_cast<std::int64_t>(raw << unused) >> unused) : std::to_string(raw);
    }
};

/// What follows `opener` after a key of the header's dictionary.
std::string_view headerValue(std::string_view header, std::string_view key, char opener) {
    const std::size_t at = header.find(key);
    const std::size_t start = at == npos ? npos : header.find(opener, at + key.size());
    if (start == npos || start + 3 > header.size())
        throw InputError("The header of this .npy file is damaged.");
    return header.substr(start + 1);
}

void requireBytes(std::size_t present, std::uint64_t needed) {
    if (present < needed)
        throw InputError(
            concat("The file is cut short: it has ", present, " bytes of data, and its header promises ", needed, "."));
}

} // namespace

bool readNpyTable(std::string_view bytes, Table& table) {
    if (!bytes.starts_with("\x93NUMPY") || bytes.size() < 12)
        return false;
    const std::size_t lengthBytes = bytes[6] == 1 ? 2 : 4;
    const std::string_view header = bytes.substr(8 + lengthBytes, unsignedFrom(bytes.substr(8, lengthBytes), false));
    const std::string_view data = bytes.substr(8 + lengthBytes + header.size());

    const std::string_view description = headerValue(header, "'descr'", '\'');
    std::string_view width = description.substr(2);
    const NpyType type{description[0] == '>', description[1], takeNumber(width)};
    if (!type.isReadable())
        throw InputError(concat("Arrays of type ", inQuotes(description.substr(0, description.find('\''))),
                                " cannot be read. Save integers, booleans or floats."));
    std::string_view shape = headerValue(header, "'shape'", '(');
    std::uint64_t rows = takeNumber(shape);
    std::uint64_t columns = takeNumber(shape);
    if (!shape.starts_with(')') && (takeNumber(shape) != 0 || !shape.starts_with(')')))
        throw InputError("The array must have one or two dimensions.");
    if (columns == 0)
        columns = std::exchange(rows, 1);
    table.checkSize(rows, columns);
    requireBytes(data.size(), rows * columns * type.width);

    const bool byColumns = trimmed(headerValue(header, "'fortran_order'", ':')).starts_with("True");
    table.rowWord = "Row";
    for (std::size_t row = 0; row < rows; ++row) {
        TableRow& cells = table.addRow(static_cast<int>(row + 1));
        for (std::size_t column = 0; column < columns; ++column)
            table.addCell(cells,
                          type.text(data.substr((byColumns ? column * rows + row : row * columns + column) * type.width,
                                                type.width)));
    }
    return true;
}

bool readPbmTable(std::string_view bytes, Table& table) {
    const bool packed = bytes.starts_with("P4");
    if ((!packed && !bytes.starts_with("P1")) || bytes.size() < 3 || !isSpace(bytes[2]))
        return false;
    bytes.remove_prefix(2);
    const std::uint64_t columns = takeNumber(bytes);
    const std::uint64_t rows = takeNumber(bytes);
    if (rows == 0 || columns == 0 || bytes.empty())
        return false; // A table may have a title that starts this way.
    table.checkSize(rows, columns);
    bytes.remove_prefix(1);

    std::string digits;
    for (bool comment = false; const char c : packed ? std::string_view() : bytes) {
        comment = c == '#' || (comment && c != '\n');
        if (!comment && !isSpace(c))
            digits += c;
    }
    const std::size_t rowBytes = packed ? (columns + 7) / 8 : columns;
    requireBytes(packed ? bytes.size() : digits.size(), rows * rowBytes);
    table.rowWord = "Row";
    for (std::size_t row = 0; row < rows; ++row) {
        TableRow& cells = table.addRow(static_cast<int>(row + 1));
        for (std::size_t column = 0; column < columns; ++column) {
            if (packed)
                table.addCell(cells, ((static_cast<unsigned char>(bytes[row * rowBytes + column / 8]) << (column % 8)) &
                                      0x80) != 0
                                         ? "1"
                                         : "0");
            else
                table.addCell(cells, std::string_view(digits).substr(row * rowBytes + column, 1));
        }
    }
    return true;
}

} // namespace qbqo
