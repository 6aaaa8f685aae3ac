#pragma once

#include "core/construction/rectangle.h"
#include "ui/scene/strip.h"

namespace qbqo {

constexpr int rowsLeftOut = -1;

/// Which of so many rows to show: all, or the first few, `rowsLeftOut`, and the last.
std::vector<int> shownRows(int rows);

/// So many blocks have a colour at one time. A palette of greys has fewer to give.
int colouredBlocks(const Ink& ink);

/// Each block of the selected column's group has a colour of its own, and the rest have none. Nor do columns that pass
/// through.
std::optional<QColor> blockColour(const Shape& shape, int column, int selected, const Ink& ink);

/// The tint of the first number of R, which shows in every row how far that has turned.
QColor firstNumberTint(const Ink& ink);

Strip rectangleStrip(const Rectangle& rectangle, int round, const Style& style);

} // namespace qbqo
