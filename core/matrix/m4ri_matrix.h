#pragma once

// Dense products and elimination over GF(2). Private to the core and its benchmarks, and not installed.

#include "bit_matrix.h"

#include <m4ri/m4ri.h>

#include <cassert>
#include <memory>
#include <mutex>

namespace qbqo {

class M4riMatrix {
public:
    explicit M4riMatrix(const BitMatrix& bits) : M4riMatrix(mzd_init(bits.size(), bits.size())) {
        for (int row = 0; row < bits.size(); ++row) {
            for (int index = 0; index < wordsFor(bits.size()); ++index)
                mzd_row(dense_.get(), row)[index] = bits.word(row, index);
        }
    }

    /// To be held during any work on such a matrix: M4RI keeps caches with no lock, and aborts when memory runs out.
    static std::unique_lock<std::mutex> reserve(const BitMatrix& bits) {
        static std::mutex caches;
        std::unique_lock lock(caches);
        checkMemoryFor(bits);
        return lock;
    }

    /// The reduced echelon form, and the row operations that lead to it.
    std::pair<BitMatrix, BitMatrix> eliminated() const {
        const int n = dense_->nrows;
        const M4riMatrix identity(mzd_init(n, n));
        mzd_set_ui(identity.dense_.get(), 1);
        const M4riMatrix both(mzd_concat(nullptr, dense_.get(), identity.dense_.get()));
        mzd_echelonize_m4ri(both.dense_.get(), 1, 0);
        const auto half = [&](int left) {
            return M4riMatrix(mzd_submatrix(nullptr, both.dense_.get(), 0, left, n, left + n)).bits();
        };
        return {half(0), half(n)};
    }

    M4riMatrix transposed() const { return M4riMatrix(mzd_transpose(nullptr, dense_.get())); }
    M4riMatrix times(const M4riMatrix& right) const {
        assert(dense_->ncols == right.dense_->nrows);
        return M4riMatrix(mzd_mul(nullptr, dense_.get(), right.dense_.get(), 0));
    }

    BitMatrix bits() const {
        BitMatrix result(dense_->nrows);
        for (int row = 0; row < result.size(); ++row) {
            for (int index = 0; index < wordsFor(result.size()); ++index)
                result.word(row, index) = mzd_row(dense_.get(), row)[index];
        }
        return result;
    }

private:
    /// Throws WorkError where M4RI would abort.
    static void checkMemoryFor(const BitMatrix& bits) {
        constexpr std::size_t mostCopies = 8;
        const MemoryBlock trial = allocateBlock(mostCopies * bits.bytes().size());
    }

    explicit M4riMatrix(mzd_t* owned) : dense_(owned, mzd_free) {}

    std::unique_ptr<mzd_t, void (*)(mzd_t*)> dense_;
};

} // namespace qbqo
