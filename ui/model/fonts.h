#pragma once

// Which installed font sets the text of figures.

#include <QString>

namespace qbqo {

/// "serif" and "sans" stand for the first installed font with the widths of Times or of Arial, and failing that for
/// DejaVu. Any other name stands for itself. It needs a QGuiApplication.
QString installedFamily(const QString& font);

/// What to tell the user where "serif" or "sans" came to DejaVu. Empty otherwise.
QString widerFontNote(const QString& font);

} // namespace qbqo
