#include "shared_layouts.h"
#include "ui/model/strings.h"
#include "ui/scene/chart_drawing.h"
#include "ui/scene/chart_sharing.h"
#include "ui/scene/loupe.h"
#include "ui/scene/user_text.h"

#include <cassert>

namespace qbqo {

namespace {

Chart withAuthorsLabels(Chart chart, const Look& look) {
    if (!look.xLabel.isEmpty())
        chart.x.title = userText(look.xLabel, look.setsMathematics);
    if (!look.yLabel.isEmpty())
        chart.y.title = userText(look.yLabel, look.setsMathematics);
    return chart;
}

Chart inAuthorsTerms(Chart chart, const Look& look) {
    chart = withScales(chart, look.place.xScale, look.place.yScale);
    if (!look.parts.notes)
        std::erase_if(chart.series, [](const Series& series) { return series.purpose == Purpose::Aside; });
    const Axis y = look.yRange ? withRange(chart.y, *look.yRange) : chart.y;
    const Axis x = look.xRange ? withRange(chart.x, *look.xRange) : chart.x;
    return withAuthorsLabels(onAxes(chart, x, y), look);
}

/// The height of each of so many rows of charts, before any long key.
double chartHeight(double width, int rows, const ViewRequest& request) {
    constexpr double plotAspect = 0.36;
    constexpr double trimEms = 6;
    const double em = request.style.font.size;
    if (request.area.height() > 0)
        return (request.area.height() - (rows - 1) * em / 2) / rows;
    const double leastEms = request.style.sharesKey ? 12 : 15;
    return std::max(leastEms * em, plotAspect * width + trimEms * em);
}

/// What a chart of free height must grow by, so that a key of many lines leaves it its room.
double heightOfLongKey(const Chart& chart, double width, const ViewRequest& request) {
    constexpr int usualLines = 2;
    const Style& style = request.style;
    if (request.area.height() > 0 || style.sharesKey || !style.parts.legend)
        return 0;
    Scene unused;
    return std::max(0.0, drawLegend(unused, chart.series, {0, 0, width, 0}, style) - usualLines * style.lineHeight());
}

} // namespace

QStringList panelOptions() {
    return {"region", "loupe", "shading", "indices", "values", "grid"};
}

QSizeF leastEmsOfMatrices(int count) {
    constexpr double sideEms = 7;
    constexpr double gapEms = 0.4;
    return {count * (sideEms + gapEms) - gapEms, sideEms};
}

ViewKind asPanelRow(ViewKind kind, int count, const std::function<std::vector<Panel>(const ViewRequest&)>& panels) {
    const double leastHeightEms = count > 1 ? 14.5 : 13;
    kind.leastEms = {13.5 * count, leastHeightEms};
    kind.leastBriefEms = [count](const Place&) { return leastEmsOfMatrices(count); };
    kind.captions = [panels](const ViewRequest& request) -> std::vector<Text> {
        if (request.style.parts.titles)
            return {};
        std::vector<Text> titles;
        std::ranges::transform(panels(request), std::back_inserter(titles), &Panel::title);
        return {joinedTexts(titles, tr("  beside  "))};
    };
    return kind;
}

ViewKind asChartRow(ViewKind kind, int count) {
    assert(kind.charts);
    kind.leastEms = {19.0 * count, 13};
    kind.leastBriefEms = [count](const Place&) { return QSizeF(9.5 * count, 6); };
    kind.captions = [charts = kind.charts](const ViewRequest& request) {
        std::vector<Text> captions;
        if (!request.style.isBrief)
            return captions;
        for (const Chart& own : charts(request)) {
            const Chart chart = withAuthorsLabels(own, request.look);
            const Text axes = joinedTexts({chart.y.title, chart.x.title}, tr(" against "));
            captions.push_back(chart.title + plain(" (") + axes + plain(")"));
        }
        return captions;
    };
    return kind;
}

PanelLayout drawPanelGrid(Scene& scene, const std::vector<Panel>& panels, int columns, const ViewRequest& request) {
    const std::optional<Region>& region = request.place().region;
    Style style = request.style;
    // Indices would take more room than they are worth beside small panels, except to say where a region lies.
    constexpr double leastIndexedEms = 12;
    if (!region && request.area.width() / columns < leastIndexedEms * style.font.size)
        style.parts.indices = false;
    PanelOptions options{.evensWindow = true};
    if (request.area.height() <= 0) { // Within a given height, the panels take whatever columns make them largest.
        options.columns = columns;
        options.openBottom = true;
    }
    if (region)
        options.window = region->window();
    return drawPanels(scene, panels, request.area, style, options);
}

void drawLoupes(Scene& scene, const std::vector<Panel>& panels, const PanelLayout& layout, const ViewRequest& request,
                bool byDefault) {
    std::optional<Region> loupe = request.place().loupe;
    if (!loupe && byDefault && !request.style.isBrief && needsLoupe(layout.maps.front(), request.style)) {
        const Region whole{0, 0, request.snapshot.size()};
        loupe = defaultLoupe(*panels.front().picture, request.place().region.value_or(whole).window());
    }
    if (!loupe || !request.look.allowsLoupe)
        return;
    for (std::size_t i = 0; i < panels.size(); ++i) {
        if (panels[i].picture)
            drawLoupe(scene, panels[i], layout.maps[i], *loupe, request.style);
    }
}

double drawChartRow(Scene& scene, const std::vector<Chart>& charts, const ViewRequest& request) {
    assert(!charts.empty());
    constexpr double leastWidthEms = 22;
    constexpr double lowAspect = 1.6; // Room that is lower than this takes two charts abreast, however narrow.
    const double em = request.style.font.size;
    const auto count = static_cast<int>(charts.size());
    const QRectF& room = request.area;
    const bool isLow = room.height() > 0 && room.width() > lowAspect * room.height();
    const int leastAbreast = isLow ? 2 : 1;
    const int most =
        std::clamp(static_cast<int>(room.width() / (leastWidthEms * em)), leastAbreast, std::max(2, count));
    const int rows = (count + most - 1) / most;
    const int columns = (count + rows - 1) / rows;
    const double width = (room.width() - (columns - 1) * em) / columns;
    const double height = chartHeight(width, rows, request);

    double top = room.top();
    for (int first = 0; first < count; first += columns) {
        std::vector<Chart> row;
        double longKey = 0;
        for (const Chart& chart : std::span(charts).subspan(first, std::min(columns, count - first))) {
            if (request.style.concealed)
                row.push_back(chart.blanked());
            else
                row.push_back(inAuthorsTerms(chart, request.look));
            longKey = std::max(longKey, heightOfLongKey(row.back(), width, request));
        }
        for (int column = 0; column < std::ssize(row); ++column)
            drawChart(scene, row[column], {room.left() + column * (width + em), top, width, height + longKey},
                      request.style);
        top += height + longKey + em / 2;
    }
    return top - em / 2;
}

} // namespace qbqo
