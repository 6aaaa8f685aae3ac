#include "figure.h"

#include "chart_drawing.h"
#include "histogram.h"
#include "law_charts.h"
#include "panels.h"
#include "strip.h"
#include "ui/document/strings.h"

#include <cmath>

namespace qbqo {
namespace {

constexpr double leastWidthInEms = 8;

std::vector<Panel> panelsOf(const Snapshot& snapshot, View view, int round, const Style& style) {
    switch (view) {
    case View::Forward: return {forwardPanel(snapshot, style)};
    case View::Inverse: return {inversePanel(snapshot, style)};
    case View::Binary: return {binaryPanel(snapshot, style)};
    case View::Round: return roundPanels(snapshot, round, style);
    case View::Rounds: break;
    default: return {forwardPanel(snapshot, style), inversePanel(snapshot, style)};
    }
    std::vector<Panel> panels;
    for (int shown = 1; shown <= round; ++shown)
        panels.push_back(bitsPanel(tr("Round %1").arg(shown), snapshot.history->at(shown).product, style));
    return panels;
}

Scene barePage(const std::vector<Panel>& panels, double width, const Style& style) {
    const double side = width / static_cast<double>(panels.size());
    Scene scene{{width, side}};
    double left = 0;
    for (const Panel& panel : panels) {
        scene.items.emplace_back(Cells{panel.picture, panel.transposed, style.snapped({left, 0, side, side}),
                                       QRectF(0, 0, panel.n, panel.n), panel.colours[0], panel.colours[1]});
        left += side;
    }
    return scene;
}

double drawCharts(Scene& scene, const std::vector<Chart>& charts, double width, const Style& style) {
    const double em = style.font.size;
    const bool beside = charts.size() > 1 && width >= 44 * em;
    const double each = beside ? (width - em) / 2 : width;
    QRectF area(0, 0, each, std::max(15 * em, 0.36 * each + 6 * em));
    double bottom = 0;
    for (const Chart& chart : charts) {
        drawChart(scene, chart, area, style);
        bottom = area.bottom();
        area.translate(beside ? QPointF(each + em, 0) : QPointF(0, area.height() + em / 2));
    }
    return bottom;
}

double drawMatrices(Scene& scene, const Snapshot& snapshot, View view, int round, double width, Style style) {
    double top = 0;
    if (view == View::Round) {
        const Construction& built = *snapshot.construction;
        Strip strip = rectangleStrip(Rectangle(built.shape, built.firstRows[round - 1]), round, style);
        strip.title = plain(tr("Round %1 of %2: ").arg(round).arg(snapshot.rounds())) + strip.title;
        top = stripHeight(static_cast<int>(strip.rowLabels.size()), style);
        drawStrip(scene, strip, {0, 0, width, top}, style);
        top += 0.6 * style.font.size;
    }
    const std::vector<Panel> panels = panelsOf(snapshot, view, round, style);
    int columns = static_cast<int>(panels.size());
    if (view == View::Rounds) {
        const int most = std::max(2, static_cast<int>(width / (8.5 * style.font.size)));
        const int rows = (columns + most - 1) / most;
        columns = (columns + rows - 1) / rows;
    }
    // Indices would take more room than they are worth beside small panels.
    style.parts.indices = style.parts.indices && width / columns >= 12 * style.font.size;
    return drawPanels(scene, panels, {0, top, width, 0}, style, {.columns = columns, .openBottom = true}).bottom;
}

Scene page(const Snapshot& snapshot, const Look& look, View view, int round, const Style& style) {
    const double width = style.snapped(look.widthInPoints());
    if (look.bare) {
        const std::vector<Panel> panels = panelsOf(snapshot, view, round, style);
        return barePage(view == View::Round ? std::vector{panels.back()} : panels, width, style);
    }
    Scene scene;
    Text footer = describeRecipe(snapshot);
    double bottom = 0;
    if (view == View::Weights) {
        const Histograms histograms =
            histogramsOf(snapshot, round, style.ink, look.ensemble ? &snapshot.pool->ensemble : nullptr);
        bottom = drawCharts(scene, {histograms.rowChart, histograms.columnChart}, width, style);
        footer = histograms.remark + plain("\n") + footer;
    } else if (view == View::Convergence) {
        bottom = drawCharts(scene, convergenceCharts(snapshot, style.ink), width, style);
    } else if (view == View::Needed) {
        bottom = drawCharts(scene, {neededChart(snapshot, style.ink)}, width, style);
        footer = neededRemark(*snapshot.needs);
    } else {
        bottom = drawMatrices(scene, snapshot, view, round, width, style);
    }
    const auto below = [&] { return QRectF(0, bottom + 0.3 * style.font.size, width, 0); };
    if (style.parts.legend)
        bottom = scene.paragraph(footer, below(), style.font.scaled(0.9), style.ink.faint, Align::Centre);
    if (!look.caption.isEmpty())
        bottom = scene.paragraph(plain(look.caption), below(), style.font, style.ink.text, Align::Centre);
    scene.size = {width, bottom + style.pixel};
    return scene;
}

} // namespace

Snapshot snapshotFor(const Contents& contents, const Snapshot& known, const Progress& progress) {
    const Look& look = contents.look;
    Recipe recipe = contents.recipe;
    const auto refuse = [](const QString& message) { throw InputError(message.toStdString(), "view"); };
    if (look.bare && showsCharts(look.view))
        refuse(tr("A chart has no cells, so it cannot be bare. Choose a matrix view, or leave bare out."));
    if (!look.bare && look.widthInPoints() < leastWidthInEms * look.textSize())
        refuse(tr("The figure is too narrow for its text. Choose a greater width, a smaller font size or resolution, "
                  "or bare."));
    const Blueprint earlier = recipe.blueprint.after(look.after.value_or(recipe.blueprint.rounds));
    if (showsRounds(look.view) && earlier.rounds == 0)
        refuse(earlier.imported ? tr("An imported matrix has no rounds to show. Choose another view.")
                                : tr("Rounds count from 1, so this view needs a round after 0."));
    if (!showsRounds(look.view) && look.view != View::Convergence)
        recipe.blueprint = earlier;

    Snapshot snapshot = takeSnapshot(recipe, known, progress.part(0, 0.4));
    if (look.view == View::Convergence && !snapshot.followsLaws())
        refuse(tr("The weight law is known only for orthogonal rounds over GF(2) with k above 1, so this matrix has no "
                  "convergence chart."));
    if (showsRounds(look.view) || look.view == View::Convergence)
        snapshot.addHistory(progress.part(0.4, 0.8));
    if (look.view == View::Weights || look.view == View::Convergence)
        snapshot.addLaws(progress.part(0.8, 1));
    if (look.view == View::Weights && look.ensemble)
        snapshot.addPool(*look.ensemble, progress);
    if (look.view == View::Needed)
        snapshot.addNeeds(progress.part(0.4, 1));
    return snapshot;
}

std::vector<Scene> layOutFigure(const Snapshot& snapshot, const Look& look, double pixel) {
    // Liberation Serif has the metrics of Times, which the publishers' styles use and SVG viewers fall back on.
    const Style style{
        {"Liberation Serif", look.textSize()}, Ink::print(), look.palette, look.notation, look.parts, pixel};
    const int round = look.after.value_or(snapshot.rounds());
    if (look.view != View::Slides)
        return {page(snapshot, look, look.view, round, style)};
    std::vector<Scene> pages;
    for (int shown = 1; shown <= round; ++shown)
        pages.push_back(page(snapshot, look, View::Round, shown, style));
    return pages;
}

} // namespace qbqo
