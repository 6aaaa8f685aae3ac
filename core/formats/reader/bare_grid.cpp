#include "bare_grid.h"

#include "../../support/scanning.h"

#include <algorithm>
#include <array>

namespace qbqo::reader {
namespace {

// Below this the full reader is quick, and a square of digits can be something else, such as an alist.
constexpr int leastBareSize = 64;
constexpr std::size_t mostDigits = 18;

class BareGrid {
public:
    BareGrid(int n, char delimiter) : bits_(n), delimiter_(delimiter) {}

    bool takeRow(int row, std::string_view line) {
        const char* next = line.data();
        const char* const end = next + line.size();
        for (int column = 0; column < bits_.size(); ++column) {
            if (column > 0 && (next == end || *next++ != delimiter_))
                return false;
            const char* const start = next;
            std::uint64_t value = 0;
            for (; next != end && isDigit(*next); ++next)
                value = 10 * value + (*next - '0');
            const auto digits = static_cast<std::size_t>(next - start);
            if (digits == 0 || digits > mostDigits || (*start == '0' && digits > 1) || !isOneOfTwo(value))
                return false;
            bits_.word(row, column / wordBits) |= static_cast<Word>(value != values_[0]) << (column % wordBits);
        }
        return next == end;
    }

    std::optional<ForeignMatrix> finish() {
        if (known_ < 2)
            return std::nullopt;
        if (values_[0] > values_[1])
            bits_.complement();
        std::ranges::sort(values_);
        return ForeignMatrix{std::move(bits_), {concat(values_[0]), concat(values_[1])}};
    }

private:
    bool isOneOfTwo(std::uint64_t value) {
        if (known_ == 0 || (known_ == 1 && value != values_[0]))
            values_[known_++] = value;
        return std::min(value ^ values_[0], value ^ values_[1]) == 0; // With no branch on which of them it is.
    }

    BitMatrix bits_;
    char delimiter_;
    std::array<std::uint64_t, 2> values_{};
    int known_ = 0;
};

std::string_view takeBareLine(std::string_view& text) {
    std::string_view line = takeLine(text);
    if (line.ends_with('\r'))
        line.remove_suffix(1);
    return line;
}

} // namespace

std::optional<ForeignMatrix> readBareGrid(std::string_view bytes) {
    takePrefix(bytes, "\uFEFF"); // A byte-order mark.
    const std::string_view first = bytes.substr(0, bytes.find('\n'));
    const std::size_t gap = first.find_first_of(",;\t ");
    if (bytes.size() > maxImportBytes || gap == std::string_view::npos)
        return std::nullopt;
    const auto n = std::ranges::count(first, first[gap]) + 1;
    if (n < leastBareSize || n > maxImportSize)
        return std::nullopt;
    BareGrid grid(static_cast<int>(n), first[gap]);
    for (int row = 0; row < n; ++row) {
        if (!grid.takeRow(row, takeBareLine(bytes)))
            return std::nullopt;
    }
    return trimmed(bytes).empty() ? grid.finish() : std::nullopt;
}

} // namespace qbqo::reader
