#pragma once

// Dense products over GF(2). Private to the core and its benchmarks, and not installed.

#include "bit_matrix.h"

#include <m4ri/m4ri.h>

#include <memory>

namespace qbqo {

class M4riMatrix {
public:
    explicit M4riMatrix(const BitMatrix& bits) : M4riMatrix(mzd_init(bits.size(), bits.size())) {
        for (int row = 0; row < bits.size(); ++row) {
            for (int index = 0; index < wordsFor(bits.size()); ++index)
                mzd_row(dense_.get(), row)[index] = bits.word(row, index);
        }
    }

    M4riMatrix transposed() const { return M4riMatrix(mzd_transpose(nullptr, dense_.get())); }
    M4riMatrix times(const M4riMatrix& right) const {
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
    explicit M4riMatrix(mzd_t* owned) : dense_(owned, mzd_free) {}

    std::unique_ptr<mzd_t, void (*)(mzd_t*)> dense_;
};

} // namespace qbqo
