#pragma once

#include "core/matrix/bit_matrix.h"
#include "text.h"

#include <QRectF>

#include <functional>

namespace qbqo {

/// Cells that can be walked. None is made until it is asked for, so the size costs nothing.
struct DescribedTable {
    Text title;
    int rows = 0;
    int columns = 0;
    std::function<Text(Cell)> cell;

    QRectF rect;   ///< Where it is drawn,
    QRectF window; ///< and which cells those are.

    QRectF rectOf(Cell at) const;
};

/// What a picture says to someone who cannot see it. Screen readers and SVG files get the same.
struct Description {
    std::vector<Text> passages;
    std::vector<DescribedTable> tables;

    /// All passages, in words, as sentences.
    QString summary() const;

    /// The cells of any table under the rectangle can no longer be read.
    void hide(const QRectF& rect);
};

} // namespace qbqo
