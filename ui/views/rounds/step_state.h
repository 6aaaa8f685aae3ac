#pragma once

#include "ui/model/look.h"
#include "ui/scene/panel_layout.h"
#include "ui/scene/strip.h"

namespace qbqo {

/// One frame of the construction, as the Rounds page shows it.
struct StepState {
    Moment moment;
    double at = 1;               ///< How much of the step's motion is done.
    bool columnByColumn = false; ///< Hides the columns that are still to come.
    bool showsBlocks = false;
    bool findsSums = true;       ///< Or else a column's sum is drawn only once someone else has found it.
    std::optional<Cell> pointed; ///< A cell of the product, whose sources are ringed.

    /// Before anything has moved.
    bool isAtStart() const { return moment.round == 1 && moment.stage == Stage::Permutation && at <= 0; }
};

/// Where a click can pick a column.
struct RoundMaps {
    StripMap rectangle;
    /// In a round: Before, M and After, with an empty map for each that its stage does not show.
    std::vector<CellMap> panels;
    /// While the picture of a round's end turns into the next: the product, as it lay there.
    std::optional<Cells> finished;
};

} // namespace qbqo
