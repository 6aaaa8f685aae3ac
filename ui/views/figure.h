#pragma once

#include "view.h"

namespace qbqo {

/// Throws InputError for a place that this matrix does not have. It builds nothing.
void checkPlace(const Recipe& recipe, const Place& place);

/// The snapshot that a look's view needs, reusing what `known` holds. Throws InputError when there is no such view.
Snapshot snapshotFor(const Recipe& recipe, const Look& look, const Snapshot& known, const Progress& progress = {});

/// The style of a figure on paper. `pixel` is a pixel's side, or 0 for vectors.
Style printStyle(const Look& look, double pixel);

/// The requested view with its caveats, remark, recipe and caption under it. Returns its bottom.
double drawFigure(Scene& scene, const ViewRequest& request);

struct Footer {
    Text caveats; ///< No look leaves them out.
    Text remark;
    Text recipe;
};

/// Under a picture: the scene's key, and then these words and the caption, as far as the look wants each. Returns the
/// bottom.
double drawFooter(Scene& scene, const Footer& footer, const QRectF& below, const Look& look, const Style& style);

/// A page of the look's size, for whatever `draw` puts in the area that it is given. That returns its bottom.
Scene pageWith(const Look& look, const Style& style, const std::function<double(Scene&, const QRectF&)>& draw);

/// Throws InputError for an author's words whose mathematics cannot be set.
void checkWords(const QStringList& texts, const Look& look);

/// Throws InputError where the recipe has no such view, as far as that shows without building it.
void checkHasView(const Blueprint& blueprint, const ViewKind& kind);

/// Throws InputError for a look that no figure can have.
void checkLook(const Look& look);

/// The pages of a figure, in points: one, or one a round for a paged view.
std::vector<Scene> layOutFigure(const Snapshot& snapshot, const Look& look, double pixel);

} // namespace qbqo
