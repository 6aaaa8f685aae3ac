#pragma once

#include "core/support/progress.h"
#include "core/support/text.h"

#include <QJsonObject>

namespace qbqo {

/// To standard output. Both throw WorkError when it is full or closed.
void print(const QString& text);
void print(const QJsonObject& json);

/// A line on standard error.
void warn(const QString& text);
void printNotes(const Notes& notes);

/// Draws a bar on standard error, when that is a terminal and the work outlasts a moment.
Progress terminalProgress();
void clearProgress();

} // namespace qbqo
