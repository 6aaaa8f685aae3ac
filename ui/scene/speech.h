#pragma once

#include "chart.h"

namespace qbqo {

/// For a screen reader: scripts and signs become words, so that D with 1 above and 0 below is not read as "D10".
QString spoken(const Text& text);

/// Its title, its axes, and what each series does.
Text describeChart(const Chart& chart);

/// One of its numbers, with what kind of number that is.
Text describeDatum(const Datum& datum, const Text& xTitle);

} // namespace qbqo
