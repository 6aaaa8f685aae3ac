#include "shared_layouts.h"
#include "ui/model/strings.h"
#include "ui/scene/chart_drawing.h"
#include "ui/scene/chart_sharing.h"
#include "ui/scene/loupe.h"
#include "ui/scene/user_text.h"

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
    chart = onAxes(chart, look.xRange ? withRange(chart.x, *look.xRange) : chart.x,
                   look.yRange ? withRange(chart.y, *look.yRange) : chart.y);
    return withAuthorsLabels(chart, look);
}

/// What a chart of free height must grow by, so that a key of many lines leaves it its room.
double heightOfLongKey(const Chart& chart, double width, const Subject& subject) {
    constexpr int usualLines = 2;
    const Style& style = subject.style;
    if (subject.area.height() > 0 || style.sharesKey || !style.parts.legend)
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

ViewKind asPanelRow(ViewKind kind, int count, const std::function<std::vector<Panel>(const Subject&)>& panels) {
    kind.leastEms = {13.5 * count, count > 1 ? 14.5 : 13};
    kind.leastBriefEms = [count](const Place&) { return leastEmsOfMatrices(count); };
    kind.captions = [panels](const Subject& subject) -> std::vector<Text> {
        if (subject.style.parts.titles)
            return {};
        std::vector<Text> titles;
        std::ranges::transform(panels(subject), std::back_inserter(titles), &Panel::title);
        return {joinedTexts(titles, tr("  beside  "))};
    };
    return kind;
}

ViewKind asChartRow(ViewKind kind, int count) {
    kind.leastEms = {19.0 * count, 13};
    kind.leastBriefEms = [count](const Place&) { return QSizeF(9.5 * count, 6); };
    kind.captions = [charts = kind.charts](const Subject& subject) {
        std::vector<Text> captions;
        for (const Chart& own : subject.style.isBrief ? charts(subject) : std::vector<Chart>()) {
            const Chart chart = withAuthorsLabels(own, subject.look);
            const Text axes = joinedTexts({chart.y.title, chart.x.title}, tr(" against "));
            captions.push_back(chart.title + plain(" (") + axes + plain(")"));
        }
        return captions;
    };
    return kind;
}

PanelLayout drawPanelGrid(Scene& scene, const std::vector<Panel>& panels, int columns, const Subject& subject) {
    const std::optional<Region>& region = subject.place().region;
    const bool isFree = subject.area.height() <= 0;
    Style style = subject.style;
    // Indices would take more room than they are worth beside small panels, except to say where a region lies.
    constexpr double leastIndexedEms = 12;
    if (!region && subject.area.width() / columns < leastIndexedEms * style.font.size)
        style.parts.indices = false;
    return drawPanels(scene, panels, subject.area, style,
                      {.columns = isFree ? columns : 0,
                       .openBottom = isFree,
                       .window = region ? std::optional(region->window()) : std::nullopt,
                       .evensWindow = true});
}

void drawLoupes(Scene& scene, const std::vector<Panel>& panels, const PanelLayout& layout, const Subject& subject,
                bool byDefault) {
    std::optional<Region> loupe = subject.place().loupe;
    if (!loupe && byDefault && !subject.style.isBrief && needsLoupe(layout.maps.front(), subject.style)) {
        const Region whole{0, 0, subject.snapshot.size()};
        loupe = defaultLoupe(*panels.front().picture, subject.place().region.value_or(whole).window());
    }
    for (std::size_t i = 0; i < panels.size() && loupe && subject.look.allowsLoupe; ++i) {
        if (panels[i].picture)
            drawLoupe(scene, panels[i], layout.maps[i], *loupe, subject.style);
    }
}

double drawChartRow(Scene& scene, const std::vector<Chart>& charts, const Subject& subject) {
    constexpr double leastWidthEms = 22;
    constexpr double leastHeightEms = 15;
    constexpr double plotAspect = 0.36;
    constexpr double trimEms = 6;
    const double em = subject.style.font.size;
    const auto count = static_cast<int>(charts.size());
    const QRectF& room = subject.area;
    const bool isLow = room.height() > 0 && room.width() > 1.6 * room.height();
    const int most =
        std::clamp(static_cast<int>(room.width() / (leastWidthEms * em)), isLow ? 2 : 1, std::max(2, count));
    const int rows = (count + most - 1) / most;
    const int columns = (count + rows - 1) / rows;
    const double width = (room.width() - (columns - 1) * em) / columns;
    double height =
        std::max((subject.style.sharesKey ? 0.8 : 1) * leastHeightEms * em, plotAspect * width + trimEms * em);
    if (room.height() > 0)
        height = (room.height() - (rows - 1) * em / 2) / rows;

    double top = room.top();
    for (int first = 0; first < count; first += columns) {
        std::vector<Chart> row;
        double longKey = 0;
        for (const Chart& chart : std::span(charts).subspan(first, std::min(columns, count - first))) {
            row.push_back(subject.style.concealed ? chart.blanked() : inAuthorsTerms(chart, subject.look));
            longKey = std::max(longKey, heightOfLongKey(row.back(), width, subject));
        }
        for (int column = 0; column < std::ssize(row); ++column)
            drawChart(scene, row[column], {room.left() + column * (width + em), top, width, height + longKey},
                      subject.style);
        top += height + longKey + em / 2;
    }
    return top - em / 2;
}

} // namespace qbqo
