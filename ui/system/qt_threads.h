#pragma once

#include "core/support/progress.h"

namespace qbqo {

/// As parallelFor on all cores, for work that uses Qt. That needs Qt's own threads: on Windows, Qt clears up after any
/// other from a different thread, and crashes when it frees the fonts.
void parallelForInQt(int count, const Progress& progress, const std::function<void(int)>& body);

} // namespace qbqo
