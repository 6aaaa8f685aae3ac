#include "field_scene.h"
#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

bool haveOneWorking(const Recipe& one, const Recipe& other, const Place& place) {
    if (one.field != other.field || one.a != other.a || one.b != other.b)
        return false;
    if (one.blueprint.n == other.blueprint.n)
        return true;
    const Values values = one.values(); // They depend on n only modulo p.
    return place.topic != FieldTopic::Inverse && values.c == other.values().c && values.d == other.values().d;
}

} // namespace

ViewKind fieldView() {
    return {.id = View::Field,
            .name = "field",
            .title = tr("The field"),
            .since = 2,
            .roundUse = RoundUse::None,
            .usedOptions = {"topic", "operands", "notation"},
            .draw =
                [](Scene& scene, const ViewRequest& request) {
                    return Drawn{
                        drawField(scene, request.snapshot, request.place(), request.area, request.style).bottom};
                },
            .namesRecipe = false,
            .units = {3.6, 3.6},
            .leastEms = {34, 24},
            .areAlike = haveOneWorking};
}

} // namespace qbqo
