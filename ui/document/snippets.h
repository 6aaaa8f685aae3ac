#pragma once

#include "core/construction/recipe.h"

#include <QString>

namespace qbqo {

/// A few lines of NumPy that build P, P_ab and, where `invertible`, its inverse P_cd.
QString pythonFor(const Recipe& recipe, bool invertible);

} // namespace qbqo
