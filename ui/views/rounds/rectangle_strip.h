#pragma once

#include "core/construction/rectangle.h"
#include "ui/scene/strip.h"
#include "ui/views/matrices/block_colours.h"

namespace qbqo {

constexpr int rowsLeftOut = -1;

/// Which of so many rows to show: all, or the first few, `rowsLeftOut`, and the last.
std::vector<int> shownRows(int rows);

/// The tint of the first number of R, which shows in every row how far that has turned.
QColor firstNumberTint(const Ink& ink);

Strip rectangleStrip(const Rectangle& rectangle, int round, const Style& style);

} // namespace qbqo
