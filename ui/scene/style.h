#pragma once

#include "typeset.h"
#include "ui/model/look.h"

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
    QColor reference; ///< What a chart's data is held against.

    /// With the colours of charts taken from a palette. A palette of greys makes every colour grey.
    Ink following(const Palette& palette) const;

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

    Shading shading = Shading::Auto;
    /// The side of a dot of any image inside a vector file.
    double dot = 0;
    /// Text that may be left out, or made smaller to fit, stops at this size.
    double leastText = 0;
    /// Hides whatever answers the question that a lesson has put.
    bool concealed = false;
    /// Keeps back what later steps of a lesson are to find. So c and d are only letters.
    bool withholds = false;

    /// In a comparison: keys go to the scene, to be drawn once, and indices leave room for those of the largest matrix.
    bool sharesKey = false;
    int largestSize = 0;
    /// Among many on screen: a view draws its essential picture alone, and leaves the words to its captions.
    bool isBrief = false;

    Font smallFont() const { return font.scaled(0.85); }
    double lineHeight() const { return font.lineHeight(); }
    double hairline() const;
    double snapped(double length) const;
    QRectF snapped(const QRectF& rect) const;
};

/// The grey that a colour prints as, from 0 to 1.
double greyOf(const QColor& colour);

bool isAllGrey(const Palette& palette);

/// Black or white, whichever reads better on the colour.
QColor inkOn(const QColor& fill);
QColor blend(const QColor& from, const QColor& to, double fraction);

} // namespace qbqo
