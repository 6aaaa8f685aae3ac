#pragma once

#include "ui/render/panels.h"

namespace qbqo {

/// One entry of P_{a,b}·P_{c,d}, term by term. Returns the maps of the two matrices.
std::vector<CellMap> drawEntry(Scene& scene, const Snapshot& snapshot, Cell entry, QRectF area, const Style& style);

/// What is left once equal terms have cancelled, such as "ad + bc = 5 + 5 = 0".
Text leftoverSum(const Snapshot& snapshot, Cell entry, Notation notation);

} // namespace qbqo
