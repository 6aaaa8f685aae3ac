#pragma once

#include <QString>

namespace qbqo {

enum class Quoting { WhereNeeded, Always };

/// Text that a spreadsheet shows, and does not run: what would start a formula gets an apostrophe before it.
QString csvCell(QString text, Quoting quoting = Quoting::WhereNeeded);

/// With all its digits.
QString csvNumber(double value);

} // namespace qbqo
