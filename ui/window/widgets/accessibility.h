#pragma once

#include <QString>

class QWidget;

namespace qbqo {

/// Has a screen reader say the words, wherever the focus is.
void announce(const QWidget& source, const QString& words);

} // namespace qbqo
