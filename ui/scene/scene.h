#pragma once

#include "chart.h"
#include "core/matrix/picture.h"
#include "description.h"
#include "style.h"

#include <QImage>
#include <QPolygonF>

#include <deque>
#include <variant>

namespace qbqo {

/// Upright rectangles in one colour. Rules and frames are made of these too, so that they stay crisp.
struct Boxes {
    QList<QRectF> rects;
    QColor colour;
};

struct Stroke {
    QPolygonF points;
    QColor colour;
    double width = 1;
    std::optional<std::array<double, 2>> dashes; ///< On and off, in widths.
    bool isFilled = false;                       ///< The points outline a shape, which has no edge of its own.
};

struct Discs {
    QList<QPointF> centres;
    double radius = 1;
    QColor colour;
    double ringWidth = 0; ///< 0 for filled ones.
};

enum class Align { Left, Centre, Right };

/// How much of a text's width lies to the left of its anchor: none, half or all.
constexpr double shareLeftOfAnchor(Align align) {
    return 0.5 * static_cast<int>(align);
}

/// One text at any number of places. An anchor is level with the middle of a digit.
struct Label {
    Text text;
    QList<QPointF> anchors;
    Font font;
    QColor colour;
    Align align = Align::Left;
    bool upward = false;

    /// From an anchor to the start of the baseline, before any turning.
    QPointF offset(double width) const { return {-shareLeftOfAnchor(align) * width, 0.35 * font.size}; }

    /// Where a point of its set text comes to lie, for one of its anchors.
    QPointF placed(QPointF point, QPointF anchor, const SetText& set) const;

    /// The rules of its formulas, at every anchor.
    std::vector<Stroke> rules(const SetText& set) const;
};

/// The part of a matrix inside `window`, which is measured in cells, stretched over `rect`.
struct Cells {
    std::shared_ptr<const Picture> picture;
    bool transposed = false;
    QRectF rect;
    QRectF window;
    QColor zero, one;
    bool logarithmic = false; ///< How a density becomes a shade, where cells are too small to draw.
    bool isExcerpt = false;   ///< Of a larger matrix, and so worth keeping as shapes up to a greater size.

    /// In place of the picture, once that has been let go of.
    QImage baked;

    /// It shares a colour bar with other matrices, so true shades count for more than detail.
    bool isCompared = false;
};

/// The axes and data of a chart; `rect` lies inside the axes.
struct Plot {
    Chart chart;
    QRectF rect;
    Style style;

    double xOf(double value) const { return rect.left() + chart.x.fractionOf(value) * rect.width(); }
    double yOf(double value) const { return rect.bottom() - chart.y.fractionOf(value) * rect.height(); }
};

/// The key to the shades of a matrix that is too large to draw cell by cell.
struct ColourBar {
    bool logarithmic = false;
    std::array<QColor, 2> colours;
    Text one; ///< What the density is that of.

    bool operator==(const ColourBar&) const = default;
};

using Item = std::variant<Boxes, Stroke, Discs, Label, Cells, Plot>;

/// A drawing as a list of items, back to front. The screen and every file format draw the same list.
struct Scene {
    QSizeF size;
    std::vector<Item> items;

    /// What is left for whoever draws the footer: the highlights, and all keys of a style that shares them.
    std::vector<Series> key;
    std::vector<ColourBar> colourBars;

    /// An author's titles, for the panels still to be drawn.
    std::deque<Text> titles;

    Description description;

    /// The words that did not fit, in whole, and the charts and matrices that had next to no room.
    QStringList cutWords;
    int lostPictures = 0;

    void describe(const Text& passage) { description.passages.push_back(passage); }

    /// Once for each mark, colour and name. Items that differ only in their numbers take their shared name.
    void addToKey(Series item);

    /// All of another scene, in front of what is here.
    void append(Scene other);

    /// The author's next title, or else this one.
    Text titleOr(const Text& own);

    void fill(const QRectF& rect, const QColor& colour) { items.emplace_back(Boxes{{rect}, colour}); }

    /// A frame that lies just outside the rectangle.
    void outline(const QRectF& rect, const QColor& colour, double width);
    void cross(const QRectF& rect, const QColor& colour, double width);

    void line(QPointF from, QPointF to, const QColor& colour, double width) {
        items.emplace_back(Stroke{QPolygonF({from, to}), colour, width});
    }

    /// Text that is wider than `room` shrinks a little, and is then cut, which the scene notes.
    void label(const Text& text, QPointF anchor, Font font, const QColor& colour, Align align = Align::Left,
               double room = 1e9);

    /// The same, and more than one word of it joins the description. A lone number means nothing without its place.
    void write(const Text& text, QPointF anchor, Font font, const QColor& colour, Align align = Align::Left,
               double room = 1e9);

    /// Wrapped lines, midway down the area. What does not fit in it is cut. They do not join the description.
    void linesWithin(const Text& text, const QRectF& area, const Font& font, const QColor& colour,
                     Align align = Align::Centre);

    /// In place of a picture: why there is none.
    void excuse(const Text& text, const QRectF& area, const Style& style);

    /// Wrapped lines from the top of the area down. Returns the bottom of the last.
    double paragraph(const Text& text, const QRectF& area, const Font& font, const QColor& colour,
                     Align align = Align::Left);
};

/// The usual leading, or more for a formula that needs it.
double lineHeightOf(const Text& line, const Font& font);

/// The room that Scene::paragraph takes.
double paragraphHeight(const Text& text, double width, const Font& font);

} // namespace qbqo
