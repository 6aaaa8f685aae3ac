#pragma once

#include <QStringList>

namespace qbqo::bench {

/// What a whole process prints. It ends the benchmark when the process fails.
QByteArray outputOf(const QStringList& command, const QByteArray& input = {});

} // namespace qbqo::bench
