#pragma once

// The vector instructions that the kernels use. Private to the program and its benchmarks, and not installed.

#include <string>
#include <string_view>

namespace qbqo {

/// From now on the kernels use this unit, such as AVX2, and none that is wider. An empty name sets no limit.
/// Throws InputError for a unit that the processor lacks.
void limitVectorUnit(std::string_view name);

/// Highway's name for the widest unit in use. It calls AVX-512 AVX3.
std::string vectorUnit();

} // namespace qbqo
