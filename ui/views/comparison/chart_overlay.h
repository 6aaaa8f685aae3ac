#pragma once

#include "ui/scene/chart.h"
#include "ui/scene/style.h"

namespace qbqo {

/// Several charts on the one pair of axes that they must already share. Each keeps its name in the key, with its tags
/// after it. What all of them have is drawn once, unless it was found of each matrix itself.
Chart overlayOf(const std::vector<Chart>& charts, const std::vector<Text>& names, const std::vector<Text>& tags,
                const Style& style);

} // namespace qbqo
