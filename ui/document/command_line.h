#pragma once

#include "contents.h"

namespace qbqo {

/// The options of `qbqo figure` that draw the same figure. Throws InputError, with the reason, where none do.
QStringList figureOptionsFor(const Contents& contents);

/// The whole command, for this system's shell.
QString commandLineFor(const Contents& contents);

} // namespace qbqo
