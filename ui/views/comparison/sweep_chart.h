#pragma once

#include "ui/model/sweep.h"
#include "ui/scene/chart.h"
#include "ui/scene/style.h"

namespace qbqo {

/// A chart for each measure, but one for those that share an axis. A caveat of only some points is marked on them.
std::vector<Chart> sweepCharts(const Sweep& sweep, const Look& look, const Style& style);

/// What is left to say under those charts.
Caveats sweepCaveats(const Sweep& sweep, const Look& look);

} // namespace qbqo
