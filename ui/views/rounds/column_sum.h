#pragma once

#include "staging.h"

namespace qbqo {

/// Whether the one that this source has in this row cancels with another.
bool oneCancels(const ColumnStep& step, int source, int row);

/// The making of one column. Copies of its sources leave Before and line up, slide onto one another, and their sum
/// lands in After. They stand upright between the two, which the tableau must hold by now.
void drawUprightSum(Tableau& tableau, const Staging& staging, const ColumnStep& step);

/// The same where the cells are too small for that: an excerpt of each column lies on its side in the area.
void drawSumOnItsSide(Tableau& tableau, const Staging& staging, const ColumnStep& step, const QRectF& area);

} // namespace qbqo
