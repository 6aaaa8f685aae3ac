#pragma once

#include "program.h"

namespace qbqo::reader::equations {

/// The first of the other statements that may change what the equations compute, or the order of their results.
/// There must be at least one equation.
std::optional<Fault> firstHarmfulStatement(std::string_view text, const Statements& statements, const Program& program);

} // namespace qbqo::reader::equations
