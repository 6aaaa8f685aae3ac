#include "../../field/spelling.h"
#include "../decode.h"
#include "layouts.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cmath>

namespace qbqo::reader {
namespace {

constexpr std::size_t npyPreamble = 8;
constexpr std::size_t widestNpyText = 8000;

double halfFloat(std::uint64_t bits) {
    const int exponent = static_cast<int>((bits >> 10) & 0x1F);
    const auto fraction = static_cast<double>(bits & 0x3FF);
    if (exponent == 0x1F)
        return std::numeric_limits<double>::quiet_NaN();
    const double size = exponent == 0 ? std::ldexp(fraction, -24) : std::ldexp(1024 + fraction, exponent - 25);
    return (bits >> 15) != 0 ? -size : size;
}

struct NpyType {
    bool bigEndian = false;
    char kind = 0;
    std::size_t width = 0;

    bool isReadable() const {
        if (kind == 'S' || kind == 'U')
            return width > 0 && width <= widestNpyText;
        return std::has_single_bit(width) && width <= 8 &&
               (kind == 'u' || kind == 'i' || kind == 'b' || (kind == 'f' && width >= 2));
    }

    std::string floatText(std::uint64_t raw) const {
        auto value = std::bit_cast<double>(raw);
        int exactBits = 53;
        if (width == 4) {
            value = std::bit_cast<float>(static_cast<std::uint32_t>(raw));
            exactBits = 24;
        } else if (width == 2) {
            value = halfFloat(raw);
            exactBits = 11;
        }
        if (std::abs(value) >= std::ldexp(1, exactBits))
            throw InputError(concat("The array holds floats as large as ", value,
                                    ", which may have been rounded: they have only ", exactBits,
                                    " bits of precision. Save the entries as integers or as text."));
        return value == std::floor(value) ? std::to_string(static_cast<std::int64_t>(value)) : concat(value, "?");
    }

    std::string text(std::string_view bytes) const {
        assert(isReadable() && bytes.size() == width);
        if (kind == 'S' || kind == 'U') {
            const std::string_view utf32Mark(bigEndian ? "\0\0\xFE\xFF" : "\xFF\xFE\0\0", 4);
            std::string characters = kind == 'S' ? std::string(bytes) : decodeText(concat(utf32Mark, bytes));
            std::erase(characters, '\0');
            return characters;
        }
        const std::uint64_t raw = unsignedFrom(bytes, bigEndian);
        if (kind == 'f')
            return floatText(raw);
        const std::size_t unused = 64 - 8 * width;
        return kind == 'i' ? std::to_string(static_cast<std::int64_t>(raw << unused) >> unused) : std::to_string(raw);
    }
};

/// What lies between two marks after a key of the header's dictionary.
std::string_view headerValue(std::string_view header, std::string_view key, char opener, char closer) {
    const std::size_t at = header.find(key);
    const std::size_t start = at == std::string_view::npos ? at : header.find(opener, at + key.size());
    if (start == std::string_view::npos)
        throw InputError("The header of this .npy file is damaged or cut short.");
    return header.substr(start + 1, header.find(closer, start + 1) - start - 1);
}

NpyType typeIn(std::string_view header) {
    const std::string_view description = headerValue(header, "'descr'", '\'', '\'');
    NpyType type;
    if (description.size() > 2 && description.size() < 8 && allDigits(description.substr(2)))
        type = {description[0] == '>', description[1], spelling::saturated(description.substr(2))};
    if (type.kind == 'U') // Its width counts characters.
        type.width *= sizeof(char32_t);
    if (!type.isReadable())
        throw InputError(
            concat("Arrays of type ", inQuotes(description), " cannot be read. Save integers, booleans or floats."));
    return type;
}

std::array<std::uint64_t, 2> shapeIn(std::string_view header) {
    std::string shape(headerValue(header, "'shape'", '(', ')'));
    std::ranges::replace_if(
        shape, [](char c) { return c == ',' || c == 'L'; }, ' '); // Python 2 wrote 8L.
    const std::vector<std::string_view> sizes = wordsOf(shape);
    if (sizes.empty() || sizes.size() > 2 || !std::ranges::all_of(sizes, allDigits))
        throw InputError("The array must have one or two dimensions. Save each matrix of a stack on its own.");
    const std::uint64_t rows = sizes.size() == 1 ? 1 : spelling::saturated(sizes.front());
    return {rows, spelling::saturated(sizes.back())};
}

void readNpy(std::string_view bytes, Source& source) {
    const std::size_t lengthBytes = bytes[6] == 1 ? 2 : 4;
    const std::string_view header =
        bytes.substr(npyPreamble + lengthBytes, unsignedFrom(bytes.substr(npyPreamble, lengthBytes), false));
    const std::string_view data = bytes.substr(npyPreamble + lengthBytes + header.size());
    const NpyType type = typeIn(header);
    const auto [rows, columns] = shapeIn(header);
    source.checkSize(rows, columns);
    checkDataSize(data.size(), rows * columns * type.width, "array");

    const bool byColumns = contains(headerValue(header, "'fortran_order'", ':', ','), "True");
    Table& table = addCountedTable(source, rows, columns);
    for (std::size_t row = 0; row < rows; ++row) {
        for (std::size_t column = 0; column < columns; ++column) {
            const std::size_t index = byColumns ? column * rows + row : row * columns + column;
            table.rows[row].cells[column] = source.token(type.text(data.substr(index * type.width, type.width)));
        }
    }
}

} // namespace

Layout npyLayout() {
    return {[](std::string_view bytes) { return bytes.starts_with("\x93NUMPY") && bytes.size() >= npyPreamble + 4; },
            readNpy};
}

} // namespace qbqo::reader
