#pragma once

// How a comparison's origin follows the live recipe, so that its members change only as they were asked to.

#include "members.h"

namespace qbqo {

/// The same members, beside another live recipe.
Comparison withSameMembers(const Recipe& before, const Comparison& comparison, const Recipe& after);

/// After options were typed that took the live recipe from `before` to `after`: they now hold for every member.
Comparison withHeldOptions(const Settings& typed, const Recipe& before, Comparison comparison, const Recipe& after);

/// After an edit in the window, which every member follows unless it was of a varied option. It is quick.
Comparison followingEdit(const Recipe& before, const Comparison& comparison, const Recipe& after);

/// The same members, with as little beside the live recipe as they need. Older releases can then open most.
Comparison simplified(const Recipe& live, Comparison comparison, const Progress& progress = {});

/// With other variations. What served only the old ones is dropped.
Comparison withVariations(Comparison comparison, const std::vector<Variation>& variations);

} // namespace qbqo
