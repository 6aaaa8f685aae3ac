#pragma once

#include "panels.h"

namespace qbqo {

/// Where a click can pick something in a drawn entry.
struct EntryMaps {
    std::vector<CellMap> panels;
    /// The lines of ac, ad, bc and bd in the table, and the sum of those that are left.
    std::array<QRectF, 4> products;
    QRectF sum;
};

/// One entry of P_{a,b}·P_{c,d}, term by term. In brief, it is the row and the column alone.
EntryMaps drawEntry(Scene& scene, const Snapshot& snapshot, Cell entry, QRectF area, const Style& style);

Text entryHeading(Cell entry);

/// What its terms add up to.
Text entrySum(const Snapshot& snapshot, Cell entry, const Style& style);

/// The height that it needs at this width, where the height is free.
double entryHeight(int n, double width, const Style& style);

} // namespace qbqo
