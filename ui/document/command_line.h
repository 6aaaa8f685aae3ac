#pragma once

#include "contents.h"
#include "ui/system/system.h"

namespace qbqo {

/// The options of `qbqo figure` that draw the same figure. Throws InputError, with the reason, where none do.
QStringList figureOptionsFor(const Contents& contents);

/// The whole command, to be pasted into that shell.
QString commandLineFor(const Contents& contents, Shell shell = Shell::Posix);

} // namespace qbqo
