#pragma once

#include "text.h"
#include "ui/model/caveat.h"

#include <QColor>
#include <QList>
#include <QPointF>

namespace qbqo {

struct Tick {
    double value = 0;
    Text label;
    bool operator==(const Tick&) const = default;
};

struct Axis {
    Text title;
    double least = 0;
    double most = 1;
    bool logarithmic = false;
    std::vector<Tick> ticks;
    bool isOfNames = false; ///< Its ticks name things, so none can be left out, and it has no scale.

    /// From 0 at `least` to 1 at `most`.
    double fractionOf(double value) const;

    /// About `count` ticks at round numbers, no closer than `leastStep`.
    void addRoundTicks(int count, double leastStep = 1);

    /// At powers of ten, or at every other one where they are many. Where they are few, also at 2 and 5.
    void addDecadeTicks();

    bool operator==(const Axis&) const = default;
};

/// A Frame stands only in a key, for a highlight. A Band is the outline of a filled shape, or the two ends of a bar.
enum class Mark { Bars, Line, Dashes, Dotted, Dots, Rings, Squares, Frame, Band };

/// The last two are filled triangles, which point from a bound to the true value.
enum class Marker { None, Disc, Ring, Square, Triangle, Diamond, Cross, Ceiling, Floor };

/// The lines of an overlay have so many markers, and then repeat them.
constexpr int variantMarkers = 6;

/// What a series is to its chart, which decides what becomes of it beside other charts.
enum class Purpose {
    Other,
    Main,
    Asked,   ///< A law that was asked for, which an overlay must keep.
    Level,   ///< It runs the whole width, whatever the axes.
    Upright, ///< It runs the whole height.
    Aside,   ///< Upright or level, and only for qbqo's own user: it goes with the notes.
};

struct Series {
    Mark mark = Mark::Line;
    Text name; ///< Empty to stay out of the legend.
    QColor colour;
    QList<QPointF> points;

    /// Bars stand `barStep` apart, with none left out.
    double barStep = 1;
    double barWidth = 1;

    Purpose purpose = Purpose::Other;

    /// Its name without this matrix's numbers, for a key that serves several; empty when it has none in it.
    Text sharedName;

    /// In a shared key its name takes the y axis's title, since one key serves the rows' histogram and the columns'.
    bool isNamedByAxis = false;

    /// Among the lines of an overlay, from 1. Each has dashes and a marker of its own, and so is told apart in grey.
    int variant = 0;
    bool isCut = false; ///< A piece of a line, whose ends are no data.

    Certainty certainty = Certainty::Exact;
    bool isFinding = false;          ///< The one value, or a bound on it, that was found of this very matrix.
    std::optional<Marker> ownMarker; ///< In place of the one that follows from the rest.

    /// For what is expected of random matrices, and is no finding about this one: which matrices those are.
    Text scope;

    Marker marker() const;
    bool isRule() const {
        return purpose == Purpose::Level || purpose == Purpose::Upright || purpose == Purpose::Aside;
    }
    const Text& commonName() const { return sharedName.isEmpty() ? name : sharedName; }
    bool hasDots() const { return marker() != Marker::None; }
    bool hasLine() const { return mark == Mark::Line || mark == Mark::Dashes || mark == Mark::Dotted; }

    bool operator==(const Series&) const = default;
};

/// One number of a chart, with all that is known of it.
struct Datum {
    Text series;
    double x = 0;
    Text measure;
    Amount amount;
    QStringList tags; ///< Of its caveats.
    Text place;       ///< What x stands for, on an axis of names.
    std::optional<int> k;

    bool operator==(const Datum&) const = default;
};

/// A chart as a value, which Qt Charts, pgfplots and the figure painter each draw.
struct Chart {
    Text title;
    Axis x, y;
    std::vector<Series> series;
    Text finding; ///< What follows the title, and is true of this matrix alone.

    /// Its numbers, where the series are a drawing of them that says more, or less.
    std::vector<Datum> data;
    QStringList tags; ///< Of the caveats that hold for all of them.

    bool operator==(const Chart&) const = default;

    /// Those data, or else the points of its series.
    std::vector<Datum> allData() const;

    Text heading() const;

    /// With a dotted line from each lone upper bound down to the axis, since the value may lie anywhere along it.
    Chart withStems() const;

    /// Its axes alone, for when the data is the answer to a question.
    Chart blanked() const;
};

} // namespace qbqo
