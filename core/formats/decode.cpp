#include "decode.h"

#include "../support/errors.h"
#include "../support/scanning.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace qbqo {
namespace {

using namespace std::string_view_literals;

constexpr char32_t highSurrogates = 0xD800;
constexpr char32_t lowSurrogates = 0xDC00;
constexpr char32_t lastCodePoint = 0x10FFFF;
constexpr char32_t replacementCharacter = 0xFFFD;

/// Whether a unit is one of the 1024 high surrogates, or of the low ones.
bool isSurrogate(char32_t unit, char32_t first) {
    return unit >> 10 == first >> 10;
}

int trailingUtf8Bytes(char32_t point) {
    if (point < 0x80)
        return 0;
    if (point < 0x800)
        return 1;
    return point < 0x10000 ? 2 : 3;
}

void appendUtf8(std::string& text, char32_t point) {
    const int trailing = trailingUtf8Bytes(point);
    const unsigned lead = trailing == 0 ? 0 : 0xFF80U >> trailing;
    text += static_cast<char>(lead | (point >> (6 * trailing)));
    for (int i = trailing - 1; i >= 0; --i)
        text += static_cast<char>(0x80 | ((point >> (6 * i)) & 0x3F));
}

std::string fromUnits(std::string_view bytes, std::size_t width, bool bigEndian) {
    const auto unit = [&](std::size_t at) {
        return static_cast<char32_t>(unsignedFrom(bytes.substr(at, width), bigEndian));
    };
    std::string text;
    for (std::size_t at = 0; at + width <= bytes.size(); at += width) {
        char32_t point = unit(at);
        if (isSurrogate(point, highSurrogates) && at + 2 * width <= bytes.size() &&
            isSurrogate(unit(at + width), lowSurrogates)) {
            at += width;
            point = 0x10000 + ((point & 0x3FF) << 10) + (unit(at) & 0x3FF);
        }
        if (point > lastCodePoint || isSurrogate(point, highSurrogates) || isSurrogate(point, lowSurrogates))
            point = replacementCharacter;
        appendUtf8(text, point);
    }
    return text;
}

bool isUtf8(std::string_view bytes) {
    const int bitsInUse = std::reduce(bytes.begin(), bytes.end(), 0, [](int seen, int byte) { return seen | byte; });
    if ((bitsInUse & 0x80) == 0) // All ASCII.
        return true;
    int owed = 0;
    for (const unsigned char byte : bytes) {
        const int ones = std::countl_one(byte);
        if ((ones == 1) != (owed > 0) || ones > 4)
            return false;
        owed = owed > 0 ? owed - 1 : std::max(0, ones - 1);
    }
    return owed == 0;
}

std::string toUtf8(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv))
        return fromUnits(bytes, 4, false);
    if (bytes.starts_with("\0\0\xFE\xFF"sv))
        return fromUnits(bytes, 4, true);
    if (bytes.starts_with("\xFF\xFE") || (bytes.size() > 1 && bytes[1] == '\0'))
        return fromUnits(bytes, 2, false);
    if (bytes.starts_with("\xFE\xFF") || bytes.starts_with('\0'))
        return fromUnits(bytes, 2, true);
    return isUtf8(bytes) ? std::string(bytes) : fromUnits(bytes, 1, false);
}

void refuseKnownBinaries(std::string_view bytes) {
    constexpr auto picture = "This is a picture, and not a text file. Give the entries as text, or a figure that qbqo "
                             "exported as PNG, PDF, SVG, EPS or TIFF.";
    constexpr auto workspace =
        "This is a MATLAB workspace. In MATLAB, save the matrix as text with writematrix(P, 'P.csv').";
    static const std::vector<std::pair<std::string_view, const char*>> signatures = {
        {"PK\x03\x04",
         "This is a zip archive, such as a spreadsheet (.xlsx, .ods) or an .npz file. Save the table as CSV or .npy."},
        {"\xD0\xCF\x11\xE0", "This is an Office file, such as an .xls spreadsheet. Save the table as CSV."},
        {"\x1F\x8B", "This file is compressed with gzip. Unpack it first."},
        {"MATLAB 5.0 MAT", workspace},
        {"MATLAB 7.3 MAT", workspace},
        {"Octave-1-",
         "This is a binary Octave workspace. In Octave, save the matrix as text with csvwrite('P.csv', P)."},
        {"\x89HDF", "This is an HDF5 file. Save the matrix as CSV or .npy."},
        {"{\\rtf", "This is rich text (RTF). Save it as plain text."},
        {"\x89PNG", picture},
        {"\xFF\xD8\xFF", picture},
        {"GIF8", picture}};
    for (const auto& [signature, advice] : signatures) {
        if (bytes.starts_with(signature))
            throw InputError(advice);
    }
}

} // namespace

std::string decodeText(std::string_view bytes) {
    refuseKnownBinaries(bytes);
    std::string text = toUtf8(bytes);
    while (text.starts_with("\uFEFF"))
        text.erase(0, text.find_first_not_of("\uFEFF") / 3 * 3);
    text.erase(text.find_last_not_of("\x1A\0"sv) + 1); // Old editors end a file with these.
    if (text.find('\0') != std::string::npos)
        throw InputError("This is not a text file.");
    replaceAll(text, "\r\r\n", "\n");
    replaceAll(text, "\r\n", "\n");
    std::ranges::replace(text, '\r', '\n');
    return text;
}

} // namespace qbqo
