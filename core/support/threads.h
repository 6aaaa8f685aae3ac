#pragma once

// For those who bring threads of their own. It is not installed.

#include "progress.h"

namespace qbqo {

/// For the start of a thread. On Windows a new thread has a shorter long double than the first, and so other last
/// digits.
void useFullPrecision();

using JoinThread = std::function<void()>;
using StartThread = JoinThread (*)(const std::function<void()>& work);

/// As parallelFor, with each further thread made by `start`.
void parallelForWith(StartThread start, int count, int workers, const Progress& progress,
                     const std::function<void(int, int)>& body);

} // namespace qbqo
