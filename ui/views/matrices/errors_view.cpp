#include "panels.h"
#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

std::vector<Panel> errorPanels(const Subject& subject) {
    return {binaryPanel(subject.snapshot, subject.style), gramPanel(subject.snapshot, subject.style)};
}

Drawn drawErrors(Scene& scene, const Subject& subject) {
    const Snapshot& snapshot = subject.snapshot;
    const std::vector<Panel> panels = errorPanels(subject);
    const PanelLayout layout = drawPanelGrid(scene, panels, 2, subject);
    drawFlips(scene, snapshot, layout.maps[0], subject.style);
    drawGramMarks(scene, snapshot, layout.maps[1], subject.style);
    drawLoupes(scene, {panels[0]}, layout, subject, true);
    return {layout.bottom, subject.style.concealed ? Text() : gramVerdict(snapshot)};
}

} // namespace

ViewKind errorsView() {
    const ViewKind kind{.id = View::Errors,
                        .name = "errors",
                        .title = tr("P beside P·Pᵀ"),
                        .since = 2,
                        .heeds = panelOptions(),
                        .draw = drawErrors,
                        .units = {2, 1.2},
                        .areAlike = haveOnePattern};
    return asPanelRow(kind, 2, errorPanels);
}

} // namespace qbqo
