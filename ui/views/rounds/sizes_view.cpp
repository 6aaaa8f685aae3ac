#include "rotation_map.h"
#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

Drawn drawSizes(Scene& scene, const ViewRequest& request) {
    constexpr double mapAspect = 0.55;
    constexpr double trimEms = 11;
    const Blueprint& blueprint = request.snapshot.recipe.blueprint;
    const QRectF area = request.areaOfHeight(mapAspect * request.area.width() + trimEms * request.style.font.size);
    RotationMap map(blueprint.n, blueprint.p);
    map.draw(scene, area, request.style, RotationMap::pairOf(blueprint), std::nullopt);
    if (RotationMap::pairOf(blueprint))
        scene.addToKey({Mark::Frame, plain(tr("the pair in use")), request.style.ink.selected});
    if (request.style.isBrief && !request.style.concealed)
        return {area.bottom(), map.rule(request.style.largestSize)};
    return {area.bottom()};
}

std::vector<Text> sizesCaptions(const ViewRequest& request) {
    if (!request.style.isBrief)
        return {};
    return {math(tr("Pairs ($k$, rot)"))};
}

bool haveOneMap(const Recipe& one, const Recipe& other, const Place&) {
    return one.blueprint.n == other.blueprint.n && one.blueprint.p == other.blueprint.p &&
           RotationMap::pairOf(one.blueprint) == RotationMap::pairOf(other.blueprint);
}

} // namespace

ViewKind sizesView() {
    return {.id = View::Sizes,
            .name = "sizes",
            .title = tr("The map of k and rot"),
            .since = 2,
            .roundUse = RoundUse::None,
            .draw = drawSizes,
            .namesRecipe = false,
            .units = {3, 3},
            .leastEms = {32, 28},
            .leastBriefEms = [](const Place&) { return QSizeF(15, 14); },
            .captions = sizesCaptions,
            .areAlike = haveOneMap};
}

} // namespace qbqo
