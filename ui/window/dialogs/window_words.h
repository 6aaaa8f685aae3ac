#pragma once

#include <QString>

namespace qbqo {

/// The core's advice names options, and the window has fields for them.
QString inWindowWords(QString message);

} // namespace qbqo
