#pragma once

#include "typeset.h"
#include "ui/document/look.h"

#include <QRectF>

namespace qbqo {

/// Every colour but those of a, b, c and d.
struct Ink {
    QColor paper, text, faint, rule, wash;
    QColor zero, one;
    QColor selected; ///< The chosen row or column.
    QColor source;   ///< What the chosen one is made from.
    QColor alarm, good;
    QColor rows, columns;

    static Ink print();
    static Ink light();
    static Ink dark();
};

/// How to draw. Lengths are in the scene's units: points in a figure, and logical pixels on screen.
struct Style {
    Font font;
    Ink ink;
    Palette palette;
    Notation notation = Notation::Integer;
    Parts parts;

    /// The side of a device pixel, or 0 for vectors.
    double pixel = 0;

    /// How much of a matrix's side may be given up so that its cells are whole pixels.
    double evenCellLoss = 0.5;

    Font smallFont() const { return font.scaled(0.85); }
    double lineHeight() const { return 1.35 * font.size; }
    double hairline() const;
    double snapped(double length) const;
    QRectF snapped(const QRectF& rect) const;
};

/// Black or white, whichever reads better on the colour.
QColor inkOn(const QColor& fill);
QColor blend(const QColor& from, const QColor& to, double fraction);

} // namespace qbqo
