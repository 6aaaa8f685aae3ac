#pragma once

// Spells a command so that a shell hands the program exactly its words, and runs nothing else.

#include "ui/system/system.h"

namespace qbqo {

/// A line to paste at the shell's prompt. Throws InputError where that shell cannot take one of the words.
QString shellLine(Shell shell, const QString& program, const QStringList& words);

qsizetype longestLineIn(Shell shell);

} // namespace qbqo
