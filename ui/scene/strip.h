#pragma once

#include "tile.h"

namespace qbqo {

/// A few long rows of numbers. It shows the columns around `focus` that fit.
struct Strip {
    Text title;
    std::vector<Text> rowLabels;
    int columns = 0;
    int focus = 0;
    Text widest; ///< The longest text that a cell or column label can have.
    std::function<Text(int column)> columnLabel;
    std::function<TileFace(int row, int column)> cell;
    bool isReadByRows = false; ///< Its rows make sense aloud without the columns' labels.
    double largestTextEms = 1.35;
};

/// Where the cells of a drawn strip lie. While it moves, the columns at its two ends may show in part.
struct StripMap {
    QRectF rect;
    double first = 0;
    double count = 0;
    double rowHeight = 0;
    double textSize = 0;
    double dots = 0; ///< The room at each end for the sign that columns are left out.

    std::optional<int> columnAt(QPointF point) const;
    QRectF columnRect(int column) const;

    /// The columns that show, at least in part.
    int firstColumn() const;
    int endColumn() const;

    /// What shows of a cell, which may lie between rows and columns.
    Tile tileAt(double row, double column) const;
};

StripMap between(const StripMap& from, const StripMap& to, double share);

/// The height at which a strip's text has the style's size.
double stripHeight(int rows, const Style& style);
bool showsEveryColumn(const Strip& strip, double width, const Style& style);

/// At the top of the area, under the room for its title.
StripMap placeStrip(const Strip& strip, const QRectF& area, const Style& style);
void drawStripTitle(Scene& scene, const Strip& strip, const QRectF& area, const Style& style);
void drawStripBody(Scene& scene, const Strip& strip, const StripMap& map, const Style& style);

/// All three.
StripMap drawStrip(Scene& scene, const Strip& strip, const QRectF& area, const Style& style);

} // namespace qbqo
