#pragma once

#include "core/formats/read_matrix.h"

namespace qbqo {

/// The readers' advice for dialogs, which have inputs where the command line has options.
AdviceWords windowWords();

} // namespace qbqo
