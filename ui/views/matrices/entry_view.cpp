#include "entry_scene.h"
#include "reasons.h"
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

Drawn drawEntryView(Scene& scene, const ViewRequest& request) {
    const Place& place = request.place();
    const Style& style = request.style;
    const Cell entry = place.cell.value_or(Cell());
    if (place.reason != Reason::None && !style.isBrief) {
        const QRectF area = request.areaOfHeight(reasonHeight(place.reason, request.area.width(), style));
        drawReason(scene, request.snapshot, place.reason, entry, area, style);
        return {area.bottom()};
    }
    const QRectF area = request.areaOfHeight(entryHeight(request.snapshot.size(), request.area.width(), style));
    drawEntry(scene, request.snapshot, entry, area, style);
    return {area.bottom()};
}

} // namespace

ViewKind entryView() {
    return {.id = View::Entry,
            .name = "entry",
            .title = tr("One entry of the product"),
            .since = 2,
            .usedOptions = {"cell", "reason", "shading", "notation", "indices", "values", "grid"},
            .draw = drawEntryView,
            .units = {3.8, 3.6},
            .leastEms = {40, 27},
            .leastBriefEms = [](const Place&) { return leastEmsOfMatrices(2); },
            .captions = entryCaptions};
}

} // namespace qbqo
