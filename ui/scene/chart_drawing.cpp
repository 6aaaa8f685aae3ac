#include "chart_drawing.h"

#include "speech.h"
#include "ui/model/strings.h"

#include <QLineF>
#include <QTransform>

//                title
//           ■ name   ─ name         the legend
//   y   20 ┤   █
//  title   │ █ █ █                  the plot
//        0 ┼─┬───┬──
//            2   4                  the ticks' labels
//           x title

namespace qbqo {
namespace {

// In ems of the small font.
constexpr double swatchEms = 0.8;
constexpr double afterSampleEms = 0.4;
constexpr double legendGapEms = 1.1;
constexpr double tickLengthEms = 0.3;
constexpr double tickLabelGapEms = 0.6;
constexpr double abovePlotEms = 0.5;
constexpr double xLabelsEms = 1.6;
constexpr double leastYTickPitchEms = 1.3;

QPolygonF outlineOf(Marker marker) {
    switch (marker) {
    case Marker::Diamond: return {{0, -1.3}, {1.1, 0}, {0, 1.3}, {-1.1, 0}};
    case Marker::Ceiling: return {{0, 1.3}, {1.15, -0.7}, {-1.15, -0.7}};
    default: return {{0, -1.3}, {1.15, 0.7}, {-1.15, 0.7}};
    }
}

void drawMarker(Scene& scene, const Series& series, QPointF point, const Style& style) {
    const double radius = dotRadiusOf(series, style);
    const Marker marker = series.marker();
    const QRectF box(point - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    if (marker == Marker::Square) {
        scene.fill(box, series.colour);
    } else if (marker == Marker::Cross) {
        scene.cross(box.adjusted(-radius, -radius, radius, radius), series.colour, lineWidthOf(style));
    } else {
        QPolygonF outline = QTransform(radius, 0, 0, radius, point.x(), point.y()).map(outlineOf(marker));
        const bool isFilled = marker == Marker::Ceiling || marker == Marker::Floor;
        if (!isFilled)
            outline << outline[0] << outline[1];
        scene.items.emplace_back(Stroke{outline, series.colour, lineWidthOf(style), {}, isFilled});
    }
}

void drawSample(Scene& scene, const Series& key, QPointF middle, double reach, const Style& style) {
    const double side = swatchEms * style.smallFont().size;
    const QRectF swatch = style.snapped({middle - QPointF(side, side) / 2, QSizeF(side, side)});
    const bool isLostOnPaper = std::abs(greyOf(key.colour) - greyOf(style.ink.paper)) < 0.2;
    if (key.mark == Mark::Bars || key.mark == Mark::Band)
        scene.fill(swatch, key.colour);
    if (key.mark == Mark::Frame)
        scene.outline(swatch, key.colour, 2 * style.hairline());
    else if (key.mark == Mark::Bars && isLostOnPaper)
        scene.outline(swatch, style.ink.faint, style.hairline());
    if (key.hasLine())
        scene.items.emplace_back(Stroke{QPolygonF({middle - QPointF(reach, 0), middle + QPointF(reach, 0)}), key.colour,
                                        lineWidthOf(style), dashesOf(key)});
    drawSeries(scene, key, {middle}, style);
}

double sampleWidthOf(const Series& item, const Font& font) {
    constexpr double markEms = 0.9;
    constexpr double lineEms = 1.7;
    constexpr double variantLineEms = 2.8; // Long enough to show its dashes beside its marker.
    if (!item.hasLine())
        return markEms * font.size;
    if (item.variant > 0)
        return variantLineEms * font.size;
    return lineEms * font.size;
}

/// From the start of an item to the start of the next.
double legendPitchOf(const Series& item, const Font& font) {
    return sampleWidthOf(item, font) + afterSampleEms * font.size + widthOf(item.name, font) + legendGapEms * font.size;
}

/// Returns the top of its last line. A name that is wider than the row has it to itself, and wraps.
double drawLegendItem(Scene& scene, const Series& item, QPointF corner, double rowWidth, const Style& style) {
    constexpr double middleEms = 0.65;
    const Font font = style.smallFont();
    const double sample = sampleWidthOf(item, font);
    const double afterSample = afterSampleEms * font.size;
    const double room = rowWidth - sample - afterSample;
    const QPointF pen = corner + QPointF(0, middleEms * font.size);
    drawSample(scene, item, pen + QPointF(sample / 2, 0), sample / 2, style);
    if (widthOf(item.name, font) <= room) {
        scene.write(item.name, pen + QPointF(sample + afterSample, 0), font, style.ink.text);
        return corner.y();
    }
    const QRectF beside(corner.x() + sample + afterSample, corner.y(), room, 0);
    return scene.paragraph(item.name, beside, font, style.ink.text) - font.lineHeight();
}

/// It takes its room from the top of the area.
void drawChartTitle(Scene& scene, const Text& title, QRectF& area, const Style& style) {
    if (title.isEmpty())
        return;
    // Charts that stand together keep to one line, so that their plots are alike.
    const std::vector<Text> lines = style.sharesKey ? std::vector{title} : wrapped(title, style.font, area.width());
    for (const Text& line : lines) {
        const double height = lineHeightOf(line, style.font);
        scene.label(line, {area.center().x(), area.top() + height / 2}, style.font, style.ink.text, Align::Centre,
                    area.width());
        area.setTop(area.top() + height);
    }
}

void thinTicks(Axis& axis, double length, double room) {
    std::vector<Tick> kept;
    for (const Tick& tick : axis.ticks) {
        if (kept.empty() || (axis.fractionOf(tick.value) - axis.fractionOf(kept.back().value)) * length >= room)
            kept.push_back(tick);
    }
    axis.ticks = kept;
}

double widestLabel(const Axis& axis, const Font& font) {
    double widest = 0;
    for (const Tick& tick : axis.ticks)
        widest = std::max(widest, widthOf(tick.label, font));
    return widest;
}

/// Names that do not fit under their ticks give way to numbers. Returns the axis's title, with the list that explains
/// those.
Text fitNames(Scene& scene, Axis& axis, double length, const Font& font) {
    constexpr std::size_t mostListedNames = 24; // A longer list would take the place of the chart.
    const double gap = tickLabelGapEms * font.size;
    const double pitch = (length - gap) / (axis.most - axis.least); // Names stand one unit apart.
    const bool lacksRoom = axis.isOfNames && widestLabel(axis, font) + gap > pitch;
    if (!lacksRoom)
        return axis.title;
    if (axis.ticks.size() > mostListedNames) {
        scene.cutWords << axis.ticks[1].label.flat();
        return axis.title;
    }
    std::vector<Text> items;
    for (Tick& tick : axis.ticks) {
        const Text number = plain(std::ssize(items) + 1);
        items.push_back(number + plain(QString(':') + QChar::Nbsp) + tick.label);
        tick.label = number;
    }
    return joinedTexts({axis.title, joinedTexts(items, ";  ")}, "\n");
}

double heightOfAxisTitle(const Text& title, double length, const Style& style) {
    return style.isBrief ? 0 : paragraphHeight(title, length, style.font);
}

void drawUpwardTitle(Scene& scene, const Text& title, const QRectF& area, const Style& style) {
    double left = area.left() - 0.1 * style.font.size;
    for (const Text& line : wrapped(title, style.font, area.height())) {
        const double leading = lineHeightOf(line, style.font);
        scene.items.emplace_back(
            Label{line, {{left + leading / 2, area.center().y()}}, style.font, style.ink.text, Align::Centre, true});
        left += leading;
    }
}

/// The ticks with their labels, and the grid.
void drawTicks(Scene& scene, const Plot& plot) {
    constexpr double besideYAxisEms = 0.55;
    const QRectF& rect = plot.rect;
    const Style& style = plot.style;
    const Font small = style.smallFont();
    const double hair = style.hairline();
    const double length = tickLengthEms * small.size;
    for (const Tick& tick : plot.chart.y.ticks) {
        const double y = plot.yOf(tick.value);
        if (style.parts.grid)
            scene.fill({rect.left(), style.snapped(y), rect.width(), hair},
                       blend(style.ink.rule, style.ink.paper, 0.4));
        scene.fill({rect.left() - length, style.snapped(y), length, hair}, style.ink.faint);
        scene.write(tick.label, {rect.left() - besideYAxisEms * small.size, y}, small, style.ink.faint, Align::Right);
    }
    for (const Tick& tick : plot.chart.x.ticks) {
        const double x = plot.xOf(tick.value);
        scene.fill({style.snapped(x - hair / 2), rect.bottom(), hair, length}, style.ink.faint);
        scene.write(tick.label, {x, rect.bottom() + small.size}, small, style.ink.faint, Align::Centre);
    }
}

/// The rectangle of each bar of a histogram, or of any other series of bars. One that is not empty is at least a
/// hairline wide and high.
QList<QRectF> barRectangles(const Series& series, const Plot& plot) {
    if (series.mark != Mark::Bars)
        return {};
    const Style& style = plot.style;
    const double bottom = plot.rect.bottom();
    const double width = std::max(style.hairline(), style.snapped(barWidthOf(series, plot)));
    QList<QRectF> bars;
    for (const QPointF& point : series.points) {
        if (point.y() <= plot.chart.y.least)
            continue;
        const double left = style.snapped(plot.xOf(point.x()) - width / 2);
        const double top = std::min(plot.yOf(point.y()), bottom - style.hairline());
        bars << (QRectF(left, top, width, bottom - top) & plot.rect);
    }
    return bars;
}

} // namespace

void drawSeries(Scene& scene, const Series& series, const QList<QPointF>& points, const Style& style) {
    if (series.mark == Mark::Band && points.size() > 1)
        scene.items.emplace_back(
            Stroke{QPolygonF(points), series.colour, bandBarWidthOf(style), {}, points.size() > 2});
    if (series.hasLine())
        scene.items.emplace_back(Stroke{QPolygonF(points), series.colour, lineWidthOf(style), dashesOf(series)});
    const Marker marker = series.marker();
    if (marker == Marker::Disc || marker == Marker::Ring) {
        const double ring = marker == Marker::Ring ? lineWidthOf(style) : 0;
        scene.items.emplace_back(Discs{points, dotRadiusOf(series, style), series.colour, ring});
    } else if (marker != Marker::None) {
        for (const QPointF& point : points)
            drawMarker(scene, series, point, style);
    }
}

double drawLegend(Scene& scene, const std::vector<Series>& all, const QRectF& area, const Style& style) {
    const Font font = style.smallFont();
    std::vector<Series> items;
    std::ranges::copy_if(all, std::back_inserter(items), [](const Series& series) { return !series.name.isEmpty(); });
    double top = area.top();
    for (std::size_t first = 0; first < items.size();) {
        double width = legendPitchOf(items[first], font) - legendGapEms * font.size;
        std::size_t end = first + 1;
        while (end < items.size() && width + legendPitchOf(items[end], font) <= area.width()) {
            width += legendPitchOf(items[end], font);
            ++end;
        }
        double left = area.center().x() - std::min(width, area.width()) / 2;
        for (std::size_t i = first; i < end; ++i) {
            top = drawLegendItem(scene, items[i], {left, top}, area.width(), style);
            left += legendPitchOf(items[i], font);
        }
        top += font.lineHeight();
        first = end;
    }
    return top;
}

double lineWidthOf(const Style& style) {
    return std::max(0.3, style.font.size / 11);
}

double dotRadiusOf(const Series& series, const Style& style) {
    if (series.marker() == Marker::Ceiling || series.marker() == Marker::Floor)
        return 0.28 * style.font.size;
    if (series.mark == Mark::Rings)
        return 0.32 * style.font.size;
    const double radiusEms = series.variant > 0 ? 0.22 : 0.17;
    return radiusEms * style.font.size;
}

// On a logarithmic axis the last bar has the least room.
double barWidthOf(const Series& series, const Plot& plot) {
    const Axis& x = plot.chart.x;
    return (1 - x.fractionOf(x.most - series.barWidth)) * plot.rect.width();
}

double bandBarWidthOf(const Style& style) {
    return 0.45 * style.font.size;
}

std::optional<std::array<double, 2>> dashesOf(const Series& series) {
    constexpr std::array<std::array<double, 2>, 5> variants{{{5, 2}, {1.2, 1.6}, {10, 2.5}, {2.6, 2.6}, {1.2, 4}}};
    const int index = std::max(0, series.variant - 1);
    // The patterns shift by one each time that the markers repeat, so each pair comes once in 36.
    const int pattern = (index + index / variantMarkers) % variantMarkers;
    if (pattern > 0)
        return variants[pattern - 1];
    if (series.mark == Mark::Dashes)
        return std::array{4.0, 2.5};
    if (series.mark == Mark::Dotted)
        return std::array{1.0, 2.0};
    return std::nullopt;
}

double drawChartHeader(Scene& scene, const Chart& chart, QRectF area, const Style& style) {
    if (style.parts.titles)
        drawChartTitle(scene, scene.titleOr(chart.heading()), area, style);
    if (style.sharesKey) {
        for (Series series : chart.series) {
            if (series.isNamedByAxis)
                series.name = series.name + plain(" ") + chart.y.title;
            scene.addToKey(series);
        }
    } else if (style.parts.legend) {
        return drawLegend(scene, chart.series, area, style);
    }
    return area.top();
}

void drawChart(Scene& scene, const Chart& chart, const QRectF& area, const Style& style) {
    constexpr double leastPlotEms = 2;
    scene.describe(describeChart(chart));
    const Font small = style.smallFont();
    const double labelGap = tickLabelGapEms * small.size;
    Plot plot{chart.withStems(), area, style};
    Axis& x = plot.chart.x;

    // The plot is what the header, the y axis and then the x axis leave of the area.
    QRectF& inside = plot.rect;
    inside.setTop(drawChartHeader(scene, chart, area, style));
    const double underHeader = inside.height();
    const double yAxisWidth =
        heightOfAxisTitle(chart.y.title, underHeader, style) + widestLabel(chart.y, small) + labelGap;
    inside.adjust(yAxisWidth, abovePlotEms * small.size, 0, -xLabelsEms * small.size);
    const Text xTitle = fitNames(scene, x, inside.width(), small);
    const double widestXLabel = widestLabel(x, small);
    const double rightMargin = x.isOfNames ? labelGap : std::max(labelGap, widestXLabel / 2);
    inside.setRight(inside.right() - rightMargin);
    const double xTitleHeight = heightOfAxisTitle(xTitle, inside.width(), style);
    inside.setBottom(inside.bottom() - xTitleHeight);
    if (std::min(inside.width(), inside.height()) < leastPlotEms * style.font.size)
        ++scene.lostPictures;
    if (inside.width() <= 0 || inside.height() <= 0)
        return;

    if (!style.isBrief) {
        scene.paragraph(xTitle, {inside.left(), area.bottom() - xTitleHeight, inside.width(), 0}, style.font,
                        style.ink.text, Align::Centre);
        QRectF yTitleArea(area.left(), inside.top(), 0, inside.height());
        if (widthOf(chart.y.title, style.font) > inside.height())
            yTitleArea = {area.left(), area.bottom() - underHeader, 0, underHeader};
        drawUpwardTitle(scene, chart.y.title, yTitleArea, style);
    }
    thinTicks(x, inside.width(), widestXLabel + labelGap);
    thinTicks(plot.chart.y, inside.height(), leastYTickPitchEms * small.size);
    inside = style.snapped(inside);
    scene.items.emplace_back(std::move(plot));
}

Text describeValueAt(const Plot& plot, QPointF point) {
    if (!plot.rect.contains(point))
        return {};
    const Chart& chart = plot.chart;
    double nearest = std::numeric_limits<double>::max();
    Text words;
    const auto consider = [&](const Datum& datum, bool isBar) {
        QPointF drawn(plot.xOf(datum.x), plot.yOf(datum.amount.value));
        if (isBar) // Anywhere on a bar is on it.
            drawn.setY(std::max(drawn.y(), point.y()));
        if (const double distance = QLineF(drawn, point).length(); distance < nearest) {
            nearest = distance;
            words = describeDatum(datum, chart.x.title);
        }
    };
    for (const Datum& datum : chart.data)
        consider(datum, false);
    if (!chart.data.empty())
        return words;
    for (const Series& series : chart.series) {
        if (series.name.isEmpty() || series.isRule())
            continue;
        for (const QPointF& value : series.points)
            consider({series.name, value.x(), chart.y.title, {value.y(), series.certainty}}, series.mark == Mark::Bars);
    }
    return words;
}

Scene plotScene(const Plot& plot) {
    Scene scene;
    drawTicks(scene, plot);
    for (const Series& series : plot.chart.series) {
        scene.items.emplace_back(Boxes{barRectangles(series, plot), series.colour});
        QList<QPointF> points;
        for (const QPointF& point : series.points)
            points << QPointF(plot.xOf(point.x()), plot.yOf(point.y()));
        drawSeries(scene, series, points, plot.style);
    }
    const QRectF& rect = plot.rect;
    const double hair = plot.style.hairline();
    scene.fill({rect.left() - hair, rect.top(), hair, rect.height() + hair}, plot.style.ink.faint);
    scene.fill({rect.left(), rect.bottom(), rect.width(), hair}, plot.style.ink.faint);
    return scene;
}

} // namespace qbqo
