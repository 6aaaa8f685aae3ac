#pragma once

#include "../support/memory.h"

#include <array>
#include <cassert>
#include <compare>
#include <cstdint>
#include <span>
#include <vector>

namespace qbqo {

using Word = std::uint64_t;
constexpr int wordBits = 64;
constexpr int lineWords = 8;
constexpr int stripeWidth = lineWords * wordBits;
constexpr int maxSize = 65536;

struct Cell {
    int row = 0;
    int column = 0;
    auto operator<=>(const Cell&) const = default;
};

/// 512 neighbouring cells of one row: one cache line, and one vector of the widest kind.
struct alignas(64) Line {
    std::array<Word, lineWords> words;

    bool bit(int index) const { return ((words[index / wordBits] >> (index % wordBits)) & 1) != 0; }
    void flip(int index) { words[index / wordBits] ^= Word{1} << (index % wordBits); }

    Line& operator^=(const Line& other) {
        for (int index = 0; index < lineWords; ++index)
            words[index] ^= other.words[index];
        return *this;
    }
};

constexpr int stripesFor(int n) {
    return (n + stripeWidth - 1) / stripeWidth;
}
constexpr int wordsFor(int n) {
    return (n + wordBits - 1) / wordBits;
}

/// A square matrix of bits, stored stripe after stripe so that a stripe can stay in cache:
///
///              columns 0…511    512…1023        past n
///     row 0    [ line 0    ]    [ line n      : 000 ]
///     row 1    [ line 1    ]    [ line n + 1  : 000 ]
///      …         stripe 0         stripe 1
///
/// The lowest bit of a word is its leftmost cell. Bits past column n − 1 are always zero.
class BitMatrix {
public:
    /// All zeros.
    explicit BitMatrix(int n);

    /// For callers that go on to write every stripe.
    static BitMatrix uninitialized(int n);

    BitMatrix(const BitMatrix& other);
    BitMatrix(BitMatrix&&) noexcept = default;
    BitMatrix& operator=(const BitMatrix&) = delete;
    BitMatrix& operator=(BitMatrix&&) noexcept = default;
    ~BitMatrix() = default;

    int size() const { return n_; }
    int stripeCount() const { return stripesFor(n_); }
    std::span<Line> stripe(int index) { return {lines() + offset(index), static_cast<std::size_t>(n_)}; }
    std::span<const Line> stripe(int index) const { return {lines() + offset(index), static_cast<std::size_t>(n_)}; }
    std::span<const std::byte> bytes() const { return std::as_bytes(std::span(lines(), offset(stripeCount()))); }

    bool at(int row, int column) const {
        assert(row >= 0 && row < n_ && column >= 0 && column < n_);
        return stripe(column / stripeWidth)[row].bit(column % stripeWidth);
    }

    void flip(int row, int column) {
        assert(row >= 0 && row < n_ && column >= 0 && column < n_);
        stripe(column / stripeWidth)[row].flip(column % stripeWidth);
    }

    /// Cells 64·index to 64·index + 63 of a row.
    Word word(int row, int index) const { return stripe(index / lineWords)[row].words[index % lineWords]; }
    Word& word(int row, int index) { return stripe(index / lineWords)[row].words[index % lineWords]; }

    /// Rows 64·band to 64·band + 63 of the matrix or of its transpose, each as wordsFor(n) words.
    void readBand(int band, bool transposed, std::vector<Word>& rows) const;

    BitMatrix transposed() const;

    /// Turns every 0 into 1 and every 1 into 0.
    void complement();

    bool operator==(const BitMatrix& other) const;

private:
    BitMatrix(int n, MemoryBlock block) : n_(n), block_(std::move(block)) {}
    Line* lines() const { return static_cast<Line*>(block_.get()); }
    std::size_t offset(int stripeIndex) const { return static_cast<std::size_t>(stripeIndex) * n_; }

    int n_;
    MemoryBlock block_;
};

} // namespace qbqo
