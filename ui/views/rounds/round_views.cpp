#include "round_scene.h"
#include "ui/model/strings.h"
#include "ui/scene/strip.h"
#include "ui/views/matrices/panels.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

std::vector<Panel> productAlone(const Subject& subject) {
    return {productPanel({}, subject.snapshot, subject.round(), subject.style)};
}

std::vector<Text> roundCaptions(const Subject& subject) {
    if (!subject.style.isBrief)
        return {};
    return {briefTitleOf(subject.snapshot, {{subject.round()}}, subject.style)};
}

Drawn drawOneRound(Scene& scene, const Subject& subject) {
    if (subject.style.isBrief)
        return {drawPanelGrid(scene, productAlone(subject), 1, subject).bottom};
    const Snapshot& snapshot = subject.snapshot;
    const Construction& built = *snapshot.construction;
    const int round = subject.round();
    Strip strip = rectangleStrip(Rectangle(built.shape, built.firstRows[round - 1]), round, subject.style);
    strip.title = plain(tr("Round %1 of %2: ").arg(round).arg(snapshot.rounds())) + strip.title;
    const double band = stripHeight(static_cast<int>(strip.rowLabels.size()), subject.style);
    drawStrip(scene, strip, {subject.area.topLeft(), QSizeF(subject.area.width(), band)}, subject.style);

    scene.addToKey({Mark::Bars, math(tr("the first entry of $R$, in each row")),
                    blend(subject.style.ink.wash, subject.style.ink.rows, 0.45)});
    Subject below = subject;
    const double taken = band + 0.6 * subject.style.font.size;
    below.area.translate(0, taken);
    below.area.setHeight(subject.area.height() > 0 ? std::max(1.0, subject.area.height() - taken) : 0);
    const std::vector<Panel> panels = roundPanels(snapshot, round, subject.style);
    const PanelLayout layout = drawPanelGrid(scene, panels, 3, below);
    drawLoupes(scene, panels, layout, subject, false);
    return {layout.bottom};
}

} // namespace

ViewKind roundView() {
    return {
        .id = View::Round,
        .name = "round",
        .title = tr("One round"),
        .roundUse = RoundUse::ShowsOne,
        .heeds = panelOptions(),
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

ViewKind slidesView() {
    ViewKind kind = roundView();
    kind.id = View::Slides;
    kind.name = "slides";
    kind.title = tr("A page for each round");
    kind.isPaged = true;
    return kind;
}

} // namespace qbqo
