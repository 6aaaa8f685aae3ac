#pragma once

#include "scene.h"

namespace qbqo {

struct StripCell {
    Text text;
    QColor fill; ///< Invalid for an empty place.
    bool crossed = false;
};

/// A few long rows of numbers. It shows the columns around `focus` that fit.
struct Strip {
    Text title;
    std::vector<Text> rowLabels;
    int columns = 0;
    int focus = 0;
    Text widest; ///< The longest text that a cell or column label can have.
    std::function<Text(int column)> columnLabel;
    std::function<StripCell(int row, int column)> cell;
    bool isReadByRows = false; ///< Its rows make sense aloud without the columns' labels.
};

/// Where the cells of a drawn strip lie.
struct StripMap {
    QRectF rect;
    int first = 0;
    int count = 0;

    std::optional<int> columnAt(QPointF point) const;
    QRectF columnRect(int column) const;
};

/// The height at which a strip's text has the style's size.
double stripHeight(int rows, const Style& style);
bool showsEveryColumn(const Strip& strip, double width, const Style& style);
StripMap drawStrip(Scene& scene, const Strip& strip, const QRectF& area, const Style& style);

} // namespace qbqo
