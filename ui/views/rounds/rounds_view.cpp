#include "ui/model/strings.h"
#include "ui/scene/colour_bar.h"
#include "ui/views/matrices/panels.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

std::vector<Panel> productsSoFar(const Subject& subject) {
    std::vector<Panel> panels;
    for (int round = 1; round <= subject.round(); ++round) {
        const double density = subject.snapshot.history->at(round).product->density();
        panels.push_back(productPanel(tr("Round %1: %2").arg(round).arg(percentText(density)), subject.snapshot, round,
                                      subject.style));
    }
    return panels;
}

Drawn drawAllRounds(Scene& scene, const Subject& subject) {
    constexpr double leastPanelEms = 9.5;
    const std::vector<Panel> panels = productsSoFar(subject);
    const int count = static_cast<int>(panels.size());
    const int most = std::max(2, static_cast<int>(subject.area.width() / (leastPanelEms * subject.style.font.size)));
    const int rows = (count + most - 1) / most;
    const PanelLayout layout = drawPanelGrid(scene, panels, (count + rows - 1) / rows, subject);
    drawLoupes(scene, panels, layout, subject, false);
    return {layout.bottom};
}

} // namespace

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

} // namespace qbqo
