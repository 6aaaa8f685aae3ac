#pragma once

#include "box_layouts.h"

namespace qbqo {

struct DrawnComparison {
    std::vector<Chart> charts; ///< As they were drawn, and named for their members.
    double bottom = 0;
    BoxLayout layout; ///< It is brief where there was no room for all the parts of each view.
};

/// For a figure: equal boxes, each lettered and labelled by what differs, with one key and shared axes. An area of
/// height 0 leaves that free. Of the layouts that could serve, it takes the first that cuts nothing. The frames of a
/// film are given one layout for all.
DrawnComparison drawComparison(Scene& scene, ComputedMembers& computed, const Look& look, const Style& style,
                               QRectF area, const Progress& progress = {}, const std::optional<BoxLayout>& given = {});

} // namespace qbqo
