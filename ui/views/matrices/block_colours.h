#pragma once

#include "core/construction/shape.h"
#include "ui/scene/style.h"

namespace qbqo {

/// So many blocks have a colour at one time. A palette of greys has fewer to give.
int colouredBlocks(const Ink& ink);

/// Each block of the selected column's group has a colour of its own, and the rest have none. Nor do columns that pass
/// through.
std::optional<QColor> blockColour(const Shape& shape, int column, int selected, const Ink& ink);

} // namespace qbqo
