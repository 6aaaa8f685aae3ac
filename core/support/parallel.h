#pragma once

#include "progress.h"

namespace qbqo {

int coreCount();

/// Calls body(index, worker) for each index below count, with worker below `workers`.
/// The first exception stops the other workers and is rethrown here.
void parallelFor(int count, int workers, const Progress& progress, const std::function<void(int, int)>& body);

} // namespace qbqo
