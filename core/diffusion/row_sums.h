#pragma once

// Private to the core, and not installed.

#include "scan.h"
#include "search_state.h"

namespace qbqo::diffusion {

/// Rows of packed bits, one after another.
class PackedRows {
public:
    /// The rows of a matrix, or of its transpose.
    PackedRows(const BitMatrix& matrix, bool transposed);

    /// Each row of `left`, followed by that of `right`.
    PackedRows(const PackedRows& left, const PackedRows& right);

    /// These rows of another, in this order.
    PackedRows(const PackedRows& all, std::span<const int> chosen);

    std::span<const Word> from(int row) const { return std::span(words_).subspan(row * width_); }
    int count() const { return static_cast<int>(words_.size() / width_); }
    std::size_t width() const { return width_; }
    std::span<Word> operator[](int row) { return {&words_[row * width_], width_}; }
    std::span<const Word> operator[](int row) const { return {&words_[row * width_], width_}; }

    std::vector<Word> sumOf(std::span<const int> rows) const;

private:
    std::size_t width_;
    std::vector<Word> words_;
};

void addInto(std::span<Word> sum, std::span<const Word> term);
Ones onesIn(std::span<const Word> words);

/// The work of trying every choice of so many of n rows, each of this many words.
double workOfChoices(int n, int chosen, std::size_t width);

/// Every sum of `depth` rows. Those that use only the first m rows come first, for each m. So all choices of more rows
/// are a choice of the highest ones, and then one scan of the start of this table.
class RowSums {
public:
    /// Turns a choice of rows into the x that it stands for.
    using ToWitness = std::function<Ones(const std::vector<int>& chosen)>;

    /// As deep as suits choices of `chosen` rows, which is 2 or more. The rows must outlive it.
    RowSums(const PackedRows& rows, int chosen);

    /// Offers the light sums of `chosen` rows whose highest is this one. `extra` is the weight outside the rows.
    void scanUnder(int highest, int extra, const ToWitness& toWitness, Task& task) const;

    /// The same for every highest row, on all workers. False when it was cut short.
    bool scanAll(int extra, const ToWitness& toWitness, Search& search) const;

private:
    class Scan;

    /// The rows whose sum lies at this place in the table.
    std::vector<int> rowsAt(std::size_t place) const;

    const PackedRows& rows_;
    int chosen_;
    int depth_;
    std::vector<Line> tiles_;
    std::vector<Sieve> sieves_;
};

} // namespace qbqo::diffusion
