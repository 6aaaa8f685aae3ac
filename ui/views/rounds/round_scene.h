#pragma once

#include "ui/model/timeline.h"
#include "ui/scene/strip.h"
#include "ui/views/matrices/panels.h"

namespace qbqo {

/// One moment of the construction, as the Rounds page shows it.
struct StepState {
    Moment moment;
    const ColumnStep* step = nullptr; ///< Null while it is being found.
    bool columnByColumn = false;      ///< Hides the columns that are still to come.
    double turned = 1;                ///< How far the rectangle's rows have rotated.
    bool showsBlocks = false;
};

/// Where a click can pick a column.
struct RoundMaps {
    StripMap rectangle;
    std::vector<CellMap> panels;
};

/// Needs the snapshot's history.
RoundMaps drawRound(Scene& scene, const Snapshot& snapshot, const StepState& round, QRectF area, const Style& style);

/// Only what the stage makes: the first row, the rectangle, M, or the product.
void drawRoundInBrief(Scene& scene, const Snapshot& snapshot, const StepState& round, const QRectF& area,
                      const Style& style);

/// What the brief picture of any moment shows.
Text briefTitleOf(const Snapshot& snapshot, const StepState& round, const Style& style);

/// In brief, it is the last of its matrices alone.
RoundMaps drawClosingStep(Scene& scene, const Snapshot& snapshot, const Moment& moment, QRectF area,
                          const Style& style);

} // namespace qbqo
