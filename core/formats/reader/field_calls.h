#pragma once

// Calls that state a field by their arguments, which may be names, and may run over several lines.

#include "table.h"

namespace qbqo::reader {

/// Heeds the polynomial that the last call up to a line gives its field, as GF(2^4, modulus=f) does. `stated` is what
/// the words of those lines say, and `remarks` are the lines that speak of something else.
void heedModulusArgument(const Source& source, int lastLine, const std::vector<int>& remarks, FieldStatement& stated);

/// Heeds gf(entries, m) and gf(entries, m, polynomial) of MATLAB and Octave, where the entries are the table or its
/// name. The name stands for the table up to `lastLine`. Returns the lines of later calls that are on something else.
std::vector<int> heedMatlabCalls(const Table& table, int lastLine, const Source& source, FieldStatement& stated);

} // namespace qbqo::reader
