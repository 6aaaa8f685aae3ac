#include "panels.h"
#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

std::vector<Panel> errorPanels(const ViewRequest& request) {
    return {binaryPanel(request.snapshot, request.style), gramPanel(request.snapshot, request.style)};
}

Drawn drawErrors(Scene& scene, const ViewRequest& request) {
    const Snapshot& snapshot = request.snapshot;
    const std::vector<Panel> panels = errorPanels(request);
    const PanelLayout layout = drawPanelGrid(scene, panels, 2, request);
    drawFlips(scene, snapshot, layout.maps[0], request.style);
    drawGramMarks(scene, snapshot, layout.maps[1], request.style);
    drawLoupes(scene, {panels[0]}, layout, request, true);
    if (request.style.concealed)
        return {layout.bottom};
    return {layout.bottom, gramVerdict(snapshot)};
}

} // namespace

ViewKind errorsView() {
    const ViewKind kind{.id = View::Errors,
                        .name = "errors",
                        .title = tr("P beside P·Pᵀ"),
                        .since = 2,
                        .usedOptions = panelOptions(),
                        .draw = drawErrors,
                        .units = {2, 1.2},
                        .areAlike = haveOnePattern};
    return asPanelRow(kind, 2, errorPanels);
}

} // namespace qbqo
