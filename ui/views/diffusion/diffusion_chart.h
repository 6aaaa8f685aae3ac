#pragma once

#include "ui/model/snapshot.h"
#include "ui/scene/chart.h"
#include "ui/scene/style.h"

namespace qbqo {

/// The likely branch number is found for at least this many rounds, so that the chart shows it level off.
constexpr int leastLikelyRounds = 14;

/// The likely branch number by round and that of a uniform matrix, where they are known, with this matrix's bounds.
Chart diffusionChart(const Snapshot& snapshot, const Ink& ink);

} // namespace qbqo
