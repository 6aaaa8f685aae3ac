#pragma once

#include "command.h"

#include <QCoreApplication>

#include <memory>

namespace qbqo {

/// The Qt application that a command needs. When no window can open, it says why, adds `advice`, and exits.
std::unique_ptr<QCoreApplication> startQt(Needs needs, int& count, char** arguments, const QString& advice);

} // namespace qbqo
