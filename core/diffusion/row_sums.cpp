#include "row_sums.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <numeric>

namespace qbqo::diffusion {
namespace {

constexpr int deepestTable = 3;
constexpr double mostTableWords = 1 << 20;

std::size_t choices(std::size_t n, int k) {
    assert(k <= deepestTable); // More could overflow.
    std::size_t count = 1;
    for (int i = 0; i < k; ++i)
        count = count * (n - i) / (i + 1);
    return count;
}

} // namespace

PackedRows::PackedRows(const BitMatrix& matrix, bool transposed) : width_(wordsFor(matrix.size())) {
    std::vector<Word> band;
    for (std::size_t index = 0; index < width_; ++index) {
        matrix.readBand(static_cast<int>(index), transposed, band);
        words_.insert(words_.end(), band.begin(), band.end());
    }
    words_.resize(matrix.size() * width_);
}

PackedRows::PackedRows(const PackedRows& left, const PackedRows& right) : width_(left.width_ + right.width_) {
    assert(left.count() == right.count());
    for (int row = 0; row < left.count(); ++row) {
        words_.insert(words_.end(), left[row].begin(), left[row].end());
        words_.insert(words_.end(), right[row].begin(), right[row].end());
    }
}

PackedRows::PackedRows(const PackedRows& all, std::span<const int> chosen) : width_(all.width_) {
    words_.reserve(chosen.size() * width_);
    for (const int row : chosen)
        words_.insert(words_.end(), all[row].begin(), all[row].end());
}

std::vector<Word> PackedRows::sumOf(std::span<const int> rows) const {
    std::vector<Word> sum(width_);
    for (const int row : rows)
        addInto(sum, (*this)[row]);
    return sum;
}

void addInto(std::span<Word> sum, std::span<const Word> term) {
    assert(sum.size() == term.size());
    Word* to = sum.data();
    const Word* from = term.data();
    for (std::size_t i = 0, end = sum.size(); i < end; ++i)
        to[i] ^= from[i];
}

Ones onesIn(std::span<const Word> words) {
    Ones ones;
    for (int index = 0; index < std::ssize(words); ++index) {
        for (Word rest = words[index]; rest != 0; rest &= rest - 1)
            ones.push_back(index * wordBits + std::countr_zero(rest));
    }
    return ones;
}

double workOfChoices(int n, int chosen, std::size_t width) {
    auto work = static_cast<double>(width);
    for (int i = 0; i < chosen; ++i)
        work = work * (n - i) / (i + 1);
    return work;
}

RowSums::RowSums(const PackedRows& rows, int chosen)
    : rows_(rows), chosen_(chosen), depth_(std::min(deepestTable, chosen - 1)) {
    assert(chosen >= 2);
    while (depth_ > 1 && workOfChoices(rows.count(), depth_, rows.width()) > mostTableWords)
        --depth_;
    const std::size_t width = rows.width();
    const std::size_t places = choices(rows.count(), depth_);
    tiles_.resize((places + lineWords - 1) / lineWords * width);
    std::vector<int> members(depth_);
    std::iota(members.begin(), members.end(), 0);
    for (std::size_t place = 0; place < places; ++place) {
        Line* tile = &tiles_[place / lineWords * width];
        for (const int member : members) {
            const Word* row = rows[member].data();
            for (std::size_t word = 0; word < width; ++word)
                tile[word].words[place % lineWords] ^= row[word];
        }
        // The lowest member that has room moves up, and those below it start again.
        int moving = 0;
        while (moving + 1 < depth_ && members[moving] + 1 == members[moving + 1]) {
            members[moving] = moving;
            ++moving;
        }
        ++members[moving];
    }
    sieves_ = sievesOf(tiles_, width);
}

std::vector<int> RowSums::rowsAt(std::size_t place) const {
    std::vector<int> members;
    for (int k = depth_; k > 0; --k) {
        int highest = k - 1;
        while (choices(highest + 1, k) <= place)
            ++highest;
        members.push_back(highest);
        place -= choices(highest, k);
    }
    return members;
}

/// The rows chosen so far, from the highest down, and their sum.
class RowSums::Scan {
public:
    Scan(const RowSums& table, int extra, const ToWitness& toWitness, Task& task)
        : table_(table), extra_(extra), toWitness_(toWitness), task_(task), sum_(table.rows_.width()) {}

    void choose(int row) {
        addInto(sum_, table_.rows_[row]);
        members_.push_back(row);
        const int missing = table_.chosen_ - static_cast<int>(members_.size());
        if (missing == table_.depth_) {
            scanPlaces(choices(row, missing));
        } else {
            for (int next = missing - 1; next < row; ++next)
                choose(next);
        }
        members_.pop_back();
        addInto(sum_, table_.rows_[row]);
    }

private:
    void scanPlaces(std::size_t places) {
        const std::size_t end = (places + lineWords - 1) / lineWords;
        for (std::size_t tile = 0; tile < end; ++tile) {
            tile = firstCloseTile(table_.tiles_.data(), table_.sieves_.data(), tile, end, sum_,
                                  task_.heaviestWanted() - extra_);
            for (std::size_t place = tile * lineWords; place < std::min(places, (tile + 1) * lineWords); ++place)
                weigh(place);
        }
        task_.spend((places + lineWords) * sum_.size());
    }

    void weigh(std::size_t place) {
        const Line* tile = &table_.tiles_[place / lineWords * sum_.size()];
        int weight = extra_;
        for (std::size_t word = 0; word < sum_.size(); ++word)
            weight += std::popcount(tile[word].words[place % lineWords] ^ sum_[word]);
        if (weight > task_.heaviestWanted())
            return;
        std::vector<int> chosen = table_.rowsAt(place);
        chosen.insert(chosen.end(), members_.begin(), members_.end());
        task_.offer(weight, toWitness_(chosen));
    }

    const RowSums& table_;
    int extra_;
    const ToWitness& toWitness_;
    Task& task_;
    std::vector<Word> sum_;
    std::vector<int> members_;
};

void RowSums::scanUnder(int highest, int extra, const ToWitness& toWitness, Task& task) const {
    assert(highest < rows_.count());
    if (highest >= chosen_ - 1)
        Scan(*this, extra, toWitness, task).choose(highest);
}

bool RowSums::scanAll(int extra, const ToWitness& toWitness, Search& search) const {
    // The longest tasks go first, so that the workers end together.
    return search.run(rows_.count(), workOfChoices(rows_.count(), chosen_, rows_.width()),
                      [&](Task& task) { scanUnder(rows_.count() - 1 - task.index, extra, toWitness, task); });
}

} // namespace qbqo::diffusion
