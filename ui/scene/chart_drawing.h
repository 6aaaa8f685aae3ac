#pragma once

#include "scene.h"

namespace qbqo {

/// A chart with its title, legend and axis titles, filling the area.
void drawChart(Scene& scene, const Chart& chart, const QRectF& area, const Style& style);

/// Just the title and the legend. Returns their bottom.
double drawChartHeader(Scene& scene, const Chart& chart, QRectF area, const Style& style);

/// Centred rows of the series that have names. Returns the bottom of the last.
double drawLegend(Scene& scene, const std::vector<Series>& all, const QRectF& area, const Style& style);

/// A plot as simpler items, for formats that have no plots of their own. It lays out the rectangles of bars.
Scene plotScene(const Plot& plot);

/// A series at these places of the scene. Bars are not drawn by it.
void drawSeries(Scene& scene, const Series& series, const QList<QPointF>& points, const Style& style);

/// The sizes that every format gives to a series.
double lineWidthOf(const Style& style);
double barWidthOf(const Series& series, const Plot& plot);
double bandBarWidthOf(const Style& style);
double dotRadiusOf(const Series& series, const Style& style);
std::optional<std::array<double, 2>> dashesOf(const Series& series);

/// The data nearest to a point, in words; empty outside the plot.
Text describeValueAt(const Plot& plot, QPointF point);

} // namespace qbqo
