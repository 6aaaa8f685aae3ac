#pragma once

#include "ui/model/snapshot.h"
#include "ui/scene/text.h"

namespace qbqo {

/// Facts in a line that breaks only between them.
Text factLineOf(QStringList facts);

/// The recipe in a line, with the field polynomial.
Text describeRecipe(const Snapshot& snapshot, int seeds = 1);

} // namespace qbqo
