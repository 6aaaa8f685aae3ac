#include "bit_matrix.h"

#include "../support/errors.h"
#include "../support/text.h"

#include <algorithm>
#include <cassert>
#include <cstring>

namespace qbqo {
namespace {

// Swaps the off-diagonal quarters, then the quarters of each quarter, down to single bits.
void transposeTile(std::array<Word, wordBits>& tile) {
    Word lowHalves = 0xFFFFFFFF;
    for (int half = 32; half > 0; half /= 2) {
        for (int top = 0; top < wordBits; top += 2 * half) {
            for (int row = top; row < top + half; ++row) {
                const Word difference = ((tile[row] >> half) ^ tile[row + half]) & lowHalves;
                tile[row] ^= difference << half;
                tile[row + half] ^= difference;
            }
        }
        lowHalves ^= lowHalves << (half / 2);
    }
}

} // namespace

BitMatrix BitMatrix::uninitialized(int n) {
    if (n < 1 || n > maxSize)
        throw InputError(concat("A matrix may have 1 to ", maxSize, " rows, not ", n, "."), "n");
    return {n, allocateBlock(sizeof(Line) * n * stripesFor(n))};
}

BitMatrix::BitMatrix(int n) : BitMatrix(uninitialized(n)) {
    std::memset(block_.get(), 0, bytes().size());
}

BitMatrix::BitMatrix(const BitMatrix& other) : BitMatrix(uninitialized(other.n_)) {
    std::memcpy(block_.get(), other.block_.get(), bytes().size());
}

void BitMatrix::readBand(int band, bool transposed, std::vector<Word>& rows) const {
    assert(band >= 0 && band < wordsFor(n_));
    const std::size_t width = wordsFor(n_);
    rows.assign(width * wordBits, 0);
    if (!transposed) {
        for (int index = 0; index < stripeCount(); ++index) {
            const std::size_t first = static_cast<std::size_t>(index) * lineWords;
            const std::span<const Line> lines =
                stripe(index).subspan(band * wordBits, std::min(wordBits, n_ - band * wordBits));
            for (std::size_t i = 0; i < lines.size(); ++i)
                std::copy_n(lines[i].words.begin(), std::min<std::size_t>(lineWords, width - first),
                            &rows[i * width + first]);
        }
        return;
    }
    std::array<Word, wordBits> tile{};
    for (int index = 0; index < wordsFor(n_); ++index) {
        for (int i = 0; i < wordBits; ++i) {
            const int row = wordBits * index + i;
            tile[i] = row < n_ ? word(row, band) : 0;
        }
        transposeTile(tile);
        for (int i = 0; i < wordBits; ++i)
            rows[i * width + index] = tile[i];
    }
}

void BitMatrix::complement() {
    for (int index = 0; index < wordsFor(n_); ++index) {
        const Word cells = ~Word{0} >> std::max(0, (index + 1) * wordBits - n_);
        for (int row = 0; row < n_; ++row)
            word(row, index) ^= cells;
    }
}

bool BitMatrix::operator==(const BitMatrix& other) const {
    return n_ == other.n_ && std::memcmp(block_.get(), other.block_.get(), bytes().size()) == 0;
}

BitMatrix BitMatrix::transposed() const {
    BitMatrix turned(n_);
    const int width = wordsFor(n_);
    std::vector<Word> band;
    for (int row = 0; row < n_; ++row) {
        if (row % wordBits == 0)
            readBand(row / wordBits, true, band);
        for (int index = 0; index < width; ++index)
            turned.word(row, index) = band[row % wordBits * width + index];
    }
    return turned;
}

} // namespace qbqo
