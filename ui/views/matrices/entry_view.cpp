#include "entry_scene.h"
#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

std::vector<Text> entryCaptions(const Subject& subject) {
    const Cell entry = subject.place().cell.value_or(Cell());
    if (!subject.style.isBrief)
        return {};
    return {entryHeading(entry), entrySum(subject.snapshot, entry, subject.style)};
}

} // namespace

ViewKind entryView() {
    return {.id = View::Entry,
            .name = "entry",
            .title = tr("One entry of the product"),
            .since = 2,
            .heeds = {"cell", "shading", "notation", "indices", "values", "grid"},
            .draw =
                [](Scene& scene, const Subject& subject) {
                    const QRectF area =
                        subject.areaOfHeight(entryHeight(subject.snapshot.size(), subject.area.width(), subject.style));
                    drawEntry(scene, subject.snapshot, subject.place().cell.value_or(Cell()), area, subject.style);
                    return Drawn{area.bottom()};
                },
            .units = {3.8, 3.6},
            .leastEms = {40, 27},
            .leastBriefEms = [](const Place&) { return leastEmsOfMatrices(2); },
            .captions = entryCaptions};
}

} // namespace qbqo
