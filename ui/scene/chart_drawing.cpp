#include "chart_drawing.h"

#include "speech.h"
#include "ui/model/strings.h"

#include <QLineF>
#include <QTransform>

namespace qbqo {
namespace {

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
    const QRectF swatch =
        style.snapped({middle - QPointF(0.4, 0.4) * style.smallFont().size, QSizeF(0.8, 0.8) * style.smallFont().size});
    if (key.mark == Mark::Bars || key.mark == Mark::Band)
        scene.fill(swatch, key.colour);
    if (key.mark == Mark::Frame)
        scene.outline(swatch, key.colour, 2 * style.hairline());
    else if (key.mark == Mark::Bars && std::abs(greyOf(key.colour) - greyOf(style.ink.paper)) < 0.2)
        scene.outline(swatch, style.ink.faint, style.hairline());
    if (key.hasLine())
        scene.items.emplace_back(Stroke{QPolygonF({middle - QPointF(reach, 0), middle + QPointF(reach, 0)}), key.colour,
                                        lineWidthOf(style), dashesOf(key)});
    drawSeries(scene, key, {middle}, style);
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

/// Names that do not fit under their ticks give way to numbers. Returns the list that explains those.
Text numberTicks(Axis& axis) {
    std::vector<Text> entries;
    for (Tick& tick : axis.ticks) {
        const Text number = plain(std::ssize(entries) + 1);
        entries.push_back(number + plain(QString(':') + QChar::Nbsp) + std::exchange(tick.label, number));
    }
    return joinedTexts(entries, ";  ");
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
    const double gap = 1.1 * font.size;
    const double afterSample = 0.4 * font.size;
    const auto sampleWidth = [&](const Series& series) {
        return font.size * (series.variant > 0 && series.hasLine() ? 2.8 : series.hasLine() ? 1.7 : 0.9);
    };
    const auto widthOfEntry = [&](const Series& series) {
        return sampleWidth(series) + afterSample + widthOf(series.name, font) + gap;
    };
    std::vector<Series> entries;
    std::ranges::copy_if(all, std::back_inserter(entries), [](const Series& series) { return !series.name.isEmpty(); });
    double top = area.top();
    for (std::size_t next = 0; next < entries.size(); top += 1.35 * font.size) {
        double width = widthOfEntry(entries[next]) - gap;
        std::size_t end = next + 1;
        while (end < entries.size() && width + widthOfEntry(entries[end]) <= area.width())
            width += widthOfEntry(entries[end++]);
        for (QPointF pen(area.center().x() - std::min(width, area.width()) / 2, top + 0.65 * font.size); next < end;
             pen.rx() += widthOfEntry(entries[next++])) {
            const Series& key = entries[next];
            const double sample = sampleWidth(key);
            drawSample(scene, key, pen + QPointF(sample / 2, 0), sample / 2, style);
            const double room = area.width() - sample - afterSample;
            if (widthOf(key.name, font) <= room) {
                scene.write(key.name, pen + QPointF(sample + afterSample, 0), font, style.ink.text);
                continue;
            }
            const QRectF beside(pen.x() + sample + afterSample, top, room, 0); // It has its row to itself.
            top = scene.paragraph(key.name, beside, font, style.ink.text) - 1.35 * font.size;
        }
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
    return (series.variant > 0 ? 0.22 : 0.17) * style.font.size;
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
    const int pattern = (index + index / 6) % 6; // The markers repeat after six, so each pair comes once in 36.
    if (pattern > 0)
        return variants[pattern - 1];
    if (series.mark == Mark::Dashes)
        return std::array{4.0, 2.5};
    return series.mark == Mark::Dotted ? std::optional(std::array{1.0, 2.0}) : std::nullopt;
}

double drawChartHeader(Scene& scene, const Chart& chart, QRectF area, const Style& style) {
    if (const Text heading = style.parts.titles ? scene.titleOr(chart.heading()) : Text(); !heading.isEmpty()) {
        // Charts that stand together keep to one line, so that their plots are alike.
        for (const Text& line : style.sharesKey ? std::vector{heading} : wrapped(heading, style.font, area.width())) {
            const double height = lineHeightOf(line, style.font);
            scene.label(line, {area.center().x(), area.top() + height / 2}, style.font, style.ink.text, Align::Centre,
                        area.width());
            area.setTop(area.top() + height);
        }
    }
    for (Series series : style.sharesKey ? chart.series : std::vector<Series>()) {
        if (series.mark == Mark::Bars &&
            series.name == plain(tr("observed"))) // One key serves the rows' and the columns'.
            series.name = series.name + plain(" ") + chart.y.title;
        scene.addToKey(series);
    }
    return style.parts.legend && !style.sharesKey ? drawLegend(scene, chart.series, area, style) : area.top();
}

void drawChart(Scene& scene, const Chart& chart, const QRectF& area, const Style& style) {
    scene.describe(describeChart(chart));
    const Font small = style.smallFont();
    const double tickGap = 0.6 * small.size;
    Plot plot{chart.withStems(), area, style};
    Axis& x = plot.chart.x;
    QRectF& inside = plot.rect;
    inside.setTop(drawChartHeader(scene, chart, area, style));
    const double besideTitle = inside.height();
    inside.adjust(heightOfAxisTitle(chart.y.title, besideTitle, style) + widestLabel(chart.y, small) + tickGap,
                  0.5 * small.size, 0, -1.6 * small.size);
    Text xTitle = x.title;
    const double pitch = (inside.width() - tickGap) / (x.most - x.least); // Names stand one unit apart.
    const bool lacksRoomForNames = x.isOfNames && widestLabel(x, small) + tickGap > pitch;
    constexpr std::size_t mostListedNames = 24; // A longer list would take the place of the chart.
    if (lacksRoomForNames && x.ticks.size() <= mostListedNames)
        xTitle = joinedTexts({xTitle, numberTicks(x)}, "\n");
    else if (lacksRoomForNames)
        scene.cutWords << x.ticks[1].label.flat();
    const double xLabel = widestLabel(x, small);
    inside.setRight(inside.right() - (x.isOfNames ? tickGap : std::max(tickGap, xLabel / 2)));
    const double underTicks = heightOfAxisTitle(xTitle, inside.width(), style);
    inside.setBottom(inside.bottom() - underTicks);
    constexpr double leastPlotEms = 2;
    if (std::min(inside.width(), inside.height()) < leastPlotEms * style.font.size)
        ++scene.lostPictures;
    if (inside.width() <= 0 || inside.height() <= 0)
        return;
    if (!style.isBrief) {
        scene.paragraph(xTitle, {inside.left(), area.bottom() - underTicks, inside.width(), 0}, style.font,
                        style.ink.text, Align::Centre);
        const bool fitsPlot = widthOf(chart.y.title, style.font) <= inside.height();
        const double top = fitsPlot ? inside.top() : area.bottom() - besideTitle;
        drawUpwardTitle(scene, chart.y.title, {area.left(), top, 0, fitsPlot ? inside.height() : besideTitle}, style);
    }
    thinTicks(x, inside.width(), xLabel + tickGap);
    thinTicks(plot.chart.y, inside.height(), 1.3 * small.size);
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
        QPointF drawn(plot.rect.left() + chart.x.fractionOf(datum.x) * plot.rect.width(),
                      plot.rect.bottom() - chart.y.fractionOf(datum.amount.value) * plot.rect.height());
        if (isBar) // Anywhere on a bar is on it.
            drawn.setY(std::max(drawn.y(), point.y()));
        if (const double distance = QLineF(drawn, point).length(); distance < nearest) {
            nearest = distance;
            words = describeDatum(datum, chart.x.title);
        }
    };
    for (const Datum& datum : chart.data)
        consider(datum, false);
    for (const Series& series : chart.series) {
        if (!chart.data.empty() || series.name.isEmpty() || series.isRule())
            continue;
        for (const QPointF& value : series.points)
            consider({series.name, value.x(), chart.y.title, {value.y(), series.certainty}}, series.mark == Mark::Bars);
    }
    return words;
}

Scene plotScene(const Plot& plot) {
    const QRectF& rect = plot.rect;
    const Style& style = plot.style;
    const Font small = style.smallFont();
    const double hair = style.hairline();
    const double tickLength = 0.3 * small.size;
    const auto xOf = [&](double value) { return rect.left() + plot.chart.x.fractionOf(value) * rect.width(); };
    const auto yOf = [&](double value) { return rect.bottom() - plot.chart.y.fractionOf(value) * rect.height(); };
    Scene scene;
    for (const Tick& tick : plot.chart.y.ticks) {
        if (style.parts.grid)
            scene.fill({rect.left(), style.snapped(yOf(tick.value)), rect.width(), hair},
                       blend(style.ink.rule, style.ink.paper, 0.4));
        scene.fill({rect.left() - tickLength, style.snapped(yOf(tick.value)), tickLength, hair}, style.ink.faint);
        scene.write(tick.label, {rect.left() - 0.55 * small.size, yOf(tick.value)}, small, style.ink.faint,
                    Align::Right);
    }
    for (const Tick& tick : plot.chart.x.ticks) {
        scene.fill({style.snapped(xOf(tick.value) - hair / 2), rect.bottom(), hair, tickLength}, style.ink.faint);
        scene.write(tick.label, {xOf(tick.value), rect.bottom() + small.size}, small, style.ink.faint, Align::Centre);
    }
    for (const Series& series : plot.chart.series) {
        QList<QPointF> points;
        Boxes bars{{}, series.colour};
        for (const QPointF& point : series.points) {
            points << QPointF(xOf(point.x()), yOf(point.y()));
            if (series.mark == Mark::Bars && point.y() > plot.chart.y.least) {
                const double width = std::max(hair, style.snapped(barWidthOf(series, plot)));
                const double top = std::min(points.back().y(), rect.bottom() - hair);
                bars.rects << QRectF(style.snapped(points.back().x() - width / 2), top, width, rect.bottom() - top);
                bars.rects.back() &= rect;
            }
        }
        scene.items.emplace_back(bars);
        drawSeries(scene, series, points, style);
    }
    scene.fill({rect.left() - hair, rect.top(), hair, rect.height() + hair}, style.ink.faint);
    scene.fill({rect.left(), rect.bottom(), rect.width(), hair}, style.ink.faint);
    return scene;
}

} // namespace qbqo
