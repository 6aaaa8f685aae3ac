#include "whole_picture.h"

#include "ui/compare/sweeping.h"
#include "ui/views/figure.h"

namespace qbqo {
namespace {

/// All that the view of a sweep needs. It holds no matrix.
Snapshot sweepSnapshot(const Recipe& recipe, const Comparison& comparison, const Look& look, const Progress& progress) {
    checkLook(look);
    const auto sweep = std::make_shared<const Sweep>(sweepOf(recipe, comparison, look.place, progress));
    return {.recipe = recipe, .verified = true, .sweep = sweep};
}

} // namespace

std::optional<Snapshot> wholePictureOf(const Recipe& recipe, const Comparison& comparison, const Look& look,
                                       const Snapshot& known, const Progress& progress) {
    if (look.place.view == View::Sweep)
        return sweepSnapshot(recipe, comparison, look, progress);
    if (comparison.isEmpty())
        return snapshotFor(recipe, look, known, progress);
    return std::nullopt;
}

} // namespace qbqo
