#pragma once

#include "core/construction/rectangle.h"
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

/// Which of so many rows to show: all, or the first few, −1 for those left out, and the last.
std::vector<int> shownRows(int rows);

/// So many blocks have a colour at one time. A palette of greys has fewer to give.
int colouredBlocks(const Ink& ink);

/// Each block of the selected column's group has a colour of its own, and the rest have none. Nor do columns that pass
/// through.
std::optional<QColor> blockColour(const Shape& shape, int column, int selected, const Ink& ink);

/// A Latin rectangle. Rows below the first are blank when `turned` is empty, and rotate into place as it goes to 1.
Strip rectangleStrip(const Rectangle& rectangle, int round, const Style& style, std::optional<int> selected = {},
                     std::optional<double> turned = 1);

} // namespace qbqo
