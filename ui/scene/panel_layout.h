#pragma once

#include "scene.h"

namespace qbqo {

/// One matrix with what surrounds it.
struct Panel {
    Text title;
    int n = 0;
    std::shared_ptr<const Picture> picture; ///< Null for all zeros.
    bool transposed = false;
    std::array<QColor, 2> colours;

    /// What cells show when they are large enough, and a shorter text for when that is too long.
    std::array<Text, 2> values, letters;

    /// Empty for no legend.
    std::array<Text, 2> keys;

    /// An operator between the panel before and this one.
    Text sign;
    /// It is one of a series whose densities lie decades apart, as those of the rounds do.
    bool spansDecades = false;

    /// Makes a square of true cells, where the picture keeps only densities.
    std::function<std::shared_ptr<const Picture>(Cell corner, int size)> cut;

    /// A cell in words, where `values` do not say it.
    std::function<Text(Cell cell, bool isSet)> inWords;
};

/// Where the cells of a drawn panel lie.
struct CellMap {
    QRectF rect;
    QRectF window; ///< In cells.

    double cellSide() const { return rect.width() / window.width(); }
    QPointF toCells(QPointF point) const { return window.topLeft() + (point - rect.topLeft()) / cellSide(); }
    std::optional<Cell> cellAt(QPointF point) const;

    /// The visible part of a block of cells; empty when it is out of view.
    QRectF rectOf(const QRectF& cells) const;
    QRectF rectOf(Cell cell) const { return rectOf(QRectF(cell.column, cell.row, 1, 1)); }
    QRectF rowRect(int row) const { return rectOf(QRectF(0, row, maxSize, 1)); }
    QRectF columnRect(int column) const { return rectOf(QRectF(column, 0, 1, maxSize)); }
};

struct PanelOptions {
    int columns = 0;              ///< 0 for whatever gives the largest cells.
    bool openBottom = false;      ///< Ignores the area's height, and starts at its top.
    std::optional<QRectF> window; ///< In cells of P; a transposed panel shows its mirror image.
    bool evensWindow = false;     ///< Gives whole pixels to the cells of the window, and not to all n.
    double roomBetween = 0;       ///< Beyond the usual gap, for the caller to fill.
    bool leavesCellsOut = false;  ///< The caller draws them, with drawCells.
};

struct PanelLayout {
    std::vector<CellMap> maps;
    double bottom = 0;
};

/// Draws panels of one size as large as the area allows.
PanelLayout drawPanels(Scene& scene, const std::vector<Panel>& panels, const QRectF& area, const Style& given,
                       const PanelOptions& options = {});

/// The style's own choice, or else the linear scale, but for panels that span decades. A palette of greys has no
/// colours to spare for the log scale.
Shading shadingOf(const std::vector<Panel>& panels, const Style& style);

/// A side of at most this length, which gives each of so many cells whole pixels if little is lost by that.
double evenSide(double side, int cellsAcross, const Style& style);

/// Covers what is not to be seen yet, with a question mark where there is room.
void veil(Scene& scene, const QRectF& rect, const Style& style);

/// A frame that shows on any colour, and at any zoom, around some cells.
/// It grows thinner as its strength falls to 0.
void highlight(Scene& scene, QRectF rect, const QColor& colour, const Style& style, double strength = 1);

} // namespace qbqo
