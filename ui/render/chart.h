#pragma once

#include "text.h"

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

    /// From 0 at `least` to 1 at `most`.
    double fractionOf(double value) const;

    /// About `count` ticks at round numbers, no closer than `leastStep`.
    void addRoundTicks(int count, double leastStep = 1);

    bool operator==(const Axis&) const = default;
};

enum class Mark { Bars, Line, Dashes, Dotted, Dots, Rings, Squares };

struct Series {
    Mark mark = Mark::Line;
    Text name; ///< Empty to stay out of the legend.
    QColor colour;
    QList<QPointF> points;

    /// Bars stand `barStep` apart, with none left out.
    double barStep = 1;
    double barWidth = 1;

    /// A line shows its points while they are few enough to tell apart.
    bool hasDots() const {
        return mark == Mark::Dots || mark == Mark::Rings || mark == Mark::Squares ||
               (mark == Mark::Line && points.size() <= 40);
    }
    bool hasLine() const { return mark == Mark::Line || mark == Mark::Dashes || mark == Mark::Dotted; }

    bool operator==(const Series&) const = default;
};

/// A chart as a value, which Qt Charts, pgfplots and the figure painter each draw.
struct Chart {
    Text title;
    Axis x, y;
    std::vector<Series> series;
    bool operator==(const Chart&) const = default;

    /// Its axes alone, for when the data is the answer to a question.
    Chart blanked() const;
};

/// Every point of every series, as CSV with a line for each.
QByteArray chartsCsv(const std::vector<Chart>& charts);

} // namespace qbqo
