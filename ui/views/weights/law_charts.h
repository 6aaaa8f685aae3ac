#pragma once

#include "ui/model/snapshot.h"
#include "ui/scene/chart.h"
#include "ui/scene/style.h"

namespace qbqo {

/// Below this a distance is mostly rounding error.
constexpr double leastPlottedDistance = 1e-12;

/// A line for the law of a matrix's own rounds, named as exact or estimated, and as yet without points.
Series ownLawSeries(bool isExact, const Ink& ink);

/// The mean weight, and the distance from the limit law, by round. Needs the snapshot's laws.
std::vector<Chart> convergenceCharts(const Snapshot& snapshot, const Ink& ink);

/// For distances that are too small for an estimate to tell. Its points belong at leastEstimatedDistance.
Series unresolvedDistances(const QColor& colour);

/// The rounds needed against n. Needs the snapshot's needs.
Chart neededChart(const Snapshot& snapshot, const Ink& ink);

/// The answer to the paper's question, in a sentence.
Text neededRemark(const std::vector<SizeNeed>& needs);

/// Empty where that chart speaks of matrices like this one.
QString whyNoRoundsNeeded(const Blueprint& blueprint);

} // namespace qbqo
