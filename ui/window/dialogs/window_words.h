#pragma once

#include "core/formats/read_matrix.h"

#include <QString>

namespace qbqo {

/// The readers' advice for dialogs, which have inputs where the command line has options.
AdviceWords windowWords();

/// A figure's notes, less the asides such as "(--width)" that name options of the command line.
QString withoutFlags(QString notes);

} // namespace qbqo
