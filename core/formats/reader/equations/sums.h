#pragma once

#include "cursor.h"
#include "statements.h"

namespace qbqo::reader::equations {

/// The right side of an equation, as far as it could be read.
struct Sum {
    std::vector<int> terms;
    /// Why it is no sum, to follow "the equation for y0". Empty when it is one, and its statement ends with it.
    std::string fault;
};

/// Whether a name and an = come next, with or without a type between them.
bool startsAssignment(const Cursor& cursor);

/// Leaves the cursor after the sum, or at its fault.
Sum takeSum(Cursor& cursor, Variables& variables);

} // namespace qbqo::reader::equations
