#include "rectangle_strip.h"
#include "round_scene.h"
#include "ui/model/strings.h"
#include "ui/scene/colour_bar.h"
#include "ui/views/matrices/panels.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

std::vector<Panel> productAlone(const ViewRequest& request) {
    return {productPanel({}, request.snapshot, request.round(), request.style)};
}

std::vector<Text> roundCaptions(const ViewRequest& request) {
    if (!request.style.isBrief)
        return {};
    return {briefTitleOf(request.snapshot, {{request.round()}}, request.style)};
}

Drawn drawOneRound(Scene& scene, const ViewRequest& request) {
    if (request.style.isBrief)
        return {drawPanelGrid(scene, productAlone(request), 1, request).bottom};
    const Snapshot& snapshot = request.snapshot;
    const Construction& built = *snapshot.construction;
    const int round = request.round();
    Strip strip = rectangleStrip(Rectangle(built.shape, built.firstRows[round - 1]), round, request.style);
    strip.title = plain(tr("Round %1 of %2: ").arg(round).arg(snapshot.rounds())) + strip.title;
    const double band = stripHeight(static_cast<int>(strip.rowLabels.size()), request.style);
    drawStrip(scene, strip, {request.area.topLeft(), QSizeF(request.area.width(), band)}, request.style);

    scene.addToKey({Mark::Bars, math(tr("the first entry of $R$, in each row")), firstNumberTint(request.style.ink)});
    ViewRequest below = request;
    constexpr double underBandEms = 0.6;
    const double taken = band + underBandEms * request.style.font.size;
    below.area.translate(0, taken);
    if (request.area.height() > 0)
        below.area.setHeight(std::max(1.0, request.area.height() - taken));
    else
        below.area.setHeight(0);
    const std::vector<Panel> panels = roundPanels(snapshot, round, request.style);
    const PanelLayout layout = drawPanelGrid(scene, panels, 3, below);
    drawLoupes(scene, panels, layout, request, false);
    return {layout.bottom};
}

std::vector<Panel> productsSoFar(const ViewRequest& request) {
    std::vector<Panel> panels;
    for (int round = 1; round <= request.round(); ++round) {
        const double density = request.snapshot.history->at(round).product->density();
        panels.push_back(productPanel(tr("Round %1: %2").arg(round).arg(percentText(density)), request.snapshot, round,
                                      request.style));
    }
    return panels;
}

Drawn drawAllRounds(Scene& scene, const ViewRequest& request) {
    constexpr double leastPanelEms = 9.5;
    const std::vector<Panel> panels = productsSoFar(request);
    const int count = static_cast<int>(panels.size());
    const int most = std::max(2, static_cast<int>(request.area.width() / (leastPanelEms * request.style.font.size)));
    const int rows = (count + most - 1) / most;
    const PanelLayout layout = drawPanelGrid(scene, panels, (count + rows - 1) / rows, request);
    drawLoupes(scene, panels, layout, request, false);
    return {layout.bottom};
}

} // namespace

ViewKind roundView() {
    return {
        .id = View::Round,
        .name = "round",
        .title = tr("One round"),
        .roundUse = RoundUse::ShowsOne,
        .usedOptions = panelOptions(),
        .prepare = [](Snapshot& snapshot, const Place&, const Progress& progress) { snapshot.addHistory(progress); },
        .draw = drawOneRound,
        .barePanels = productAlone,
        .animates = true,
        .units = {3.4, 2.4},
        .leastEms = {30, 21},
        .leastBriefEms = [](const Place&) { return leastEmsOfMatrices(1); },
        .captions = roundCaptions,
        .areAlike = haveOnePattern};
}

ViewKind roundsView() {
    ViewKind kind = roundView();
    kind.id = View::Rounds;
    kind.name = "rounds";
    kind.title = tr("All rounds");
    kind.draw = drawAllRounds;
    kind.barePanels = productsSoFar;
    kind.usesPalette = false;
    kind.leastBriefEms = {};
    return kind;
}

ViewKind slidesView() {
    ViewKind kind = roundView();
    kind.id = View::Slides;
    kind.name = "slides";
    kind.title = tr("A page for each round");
    kind.isPaged = true;
    return kind;
}

} // namespace qbqo
