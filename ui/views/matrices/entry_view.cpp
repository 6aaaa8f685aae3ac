#include "entry_scene.h"
#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

std::vector<Text> entryCaptions(const ViewRequest& request) {
    const Cell entry = request.place().cell.value_or(Cell());
    if (!request.style.isBrief)
        return {};
    return {entryHeading(entry), entrySum(request.snapshot, entry, request.style)};
}

} // namespace

ViewKind entryView() {
    return {.id = View::Entry,
            .name = "entry",
            .title = tr("One entry of the product"),
            .since = 2,
            .usedOptions = {"cell", "shading", "notation", "indices", "values", "grid"},
            .draw =
                [](Scene& scene, const ViewRequest& request) {
                    const QRectF area =
                        request.areaOfHeight(entryHeight(request.snapshot.size(), request.area.width(), request.style));
                    drawEntry(scene, request.snapshot, request.place().cell.value_or(Cell()), area, request.style);
                    return Drawn{area.bottom()};
                },
            .units = {3.8, 3.6},
            .leastEms = {40, 27},
            .leastBriefEms = [](const Place&) { return leastEmsOfMatrices(2); },
            .captions = entryCaptions};
}

} // namespace qbqo
