#pragma once

#include "view.h"

namespace qbqo {

/// Throws InputError for a place that this matrix does not have. It builds nothing.
void checkPlace(const Recipe& recipe, const Place& place);

/// The snapshot that a look's view needs, reusing what `known` holds. Throws InputError when there is no such view.
Snapshot snapshotFor(const Recipe& recipe, const Look& look, const Snapshot& known, const Progress& progress = {});

/// The style of a figure on paper. `pixel` is a pixel's side, or 0 for vectors.
Style printStyle(const Look& look, double pixel);

/// The subject's view with its remark, recipe and caption under it. Returns its bottom.
double drawFigure(Scene& scene, const Subject& subject);

/// The pages of a figure, in points: one, or one a round for a paged view.
std::vector<Scene> layOutFigure(const Snapshot& snapshot, const Look& look, double pixel);

} // namespace qbqo
