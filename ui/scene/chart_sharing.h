#pragma once

// What charts need in order to stand together, or on axes that an author has chosen.

#include "chart.h"
#include "style.h"

namespace qbqo {

/// The chart on other axes. Its levels and uprights follow them, and what lies outside is cut off.
Chart onAxes(Chart chart, const Axis& x, const Axis& y);

/// The same axis between other ends. Throws InputError when a logarithmic one would reach 0.
Axis withRange(Axis axis, const AxisRange& range);

/// The chart with linear or logarithmic axes, where those are asked for. An axis of names stays as it is.
Chart withScales(const Chart& chart, Scale x, Scale y);

/// A law is dots over few bars and a line over many. Under one key it must be the same everywhere.
void shareMarks(const std::vector<Chart*>& charts);

/// Gives each chart the least axes that hold them all.
void shareAxes(const std::vector<Chart*>& charts);

/// A count that runs along zero would only hide the lines of the others.
QList<QPointF> withoutFlatEnds(QList<QPointF> points, double tallest);

/// The line at this index of several, told from the others by colour, dashes and markers.
Series variantLine(int index, const Text& name, const QList<QPointF>& points, const Style& style);

} // namespace qbqo
