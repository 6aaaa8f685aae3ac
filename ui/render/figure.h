#pragma once

#include "scene.h"
#include "ui/document/snapshot.h"

namespace qbqo {

/// The snapshot that a look's view needs, reusing what `known` holds. Throws InputError when there is no such view.
Snapshot snapshotFor(const Contents& contents, const Snapshot& known, const Progress& progress = {});

/// The pages of a figure, in points: one, or one a round for slides. `pixel` is a pixel's side, or 0 for vectors.
std::vector<Scene> layOutFigure(const Snapshot& snapshot, const Look& look, double pixel);

} // namespace qbqo
