#pragma once

#include "format.h"

namespace qbqo {

/// Throws InputError, before any long work where it can. `known` are snapshots to be reused, that of the recipe first.
Figure prepareFigure(const Contents& contents, const FigureFormat& format, const std::vector<Snapshot>& known = {},
                     const Progress& progress = {});

QByteArray figureBytes(const Figure& figure, const Progress& progress = {});

} // namespace qbqo
