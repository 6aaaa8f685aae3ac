#include "lineage_scene.h"
#include "ui/model/strings.h"
#include "ui/views/view.h"

namespace qbqo {
namespace {

Drawn drawLineageView(Scene& scene, const ViewRequest& request) {
    const QRectF area = request.areaOfHeight(lineageHeight(request.snapshot.rounds(), request.style));
    drawLineage(scene, request.snapshot, request.place().column.value_or(0), area, request.style);
    return {area.bottom()};
}

QString whyNoLineage(const Blueprint& blueprint) {
    if (blueprint.isMadeOfRounds())
        return {};
    return tr("This matrix came with no rounds, so no column can be followed back. Choose another view.");
}

} // namespace

ViewKind lineageView() {
    return {.id = View::Lineage,
            .name = "lineage",
            .title = tr("A column, followed back"),
            .since = 4,
            .usedOptions = {"column"},
            .whyNot = whyNoLineage,
            .draw = drawLineageView,
            .usesPalette = false,
            .units = {3.4, 2.4},
            .leastEms = {28, 18},
            .areAlike = haveOnePattern};
}

} // namespace qbqo
