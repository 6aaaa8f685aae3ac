#pragma once

// A histogram's bars are laid out here, in weights and counts: see layOutBins() and layOutBars() in histogram.cpp.
// barRectangles() in ui/scene/chart_drawing.cpp then gives each bar its rectangle on the page.

#include "ui/model/snapshot.h"
#include "ui/scene/chart.h"
#include "ui/scene/style.h"

namespace qbqo {

/// Equal bins that each hold the same number of possible weights, so that the gaps between weights never alias.
struct Bins {
    int first = 0;
    int step = 1;
    int count = 0;
    int spacing = 1; ///< Between possible weights.

    int least(int bin) const { return first + bin * step; }
    int most(int bin) const { return least(bin) + step - spacing; }
    double centre(int bin) const { return 0.5 * (least(bin) + most(bin)); }
    std::optional<int> nearest(double weight) const;
};

/// The row and column weights after one round, on common axes, under their laws where those are known.
struct Histograms {
    Tally rows, columns;
    Bins bins;
    Chart rowChart, columnChart;

    /// A line on the gaps, and on an n/2 that lies out of view.
    Text remark;
    Caveats caveats;
};

/// Needs the history for any round but the last. With a pool, shows that in place of the one matrix.
Histograms histogramsOf(const Snapshot& snapshot, int round, const Ink& ink, const Ensemble* pool = nullptr,
                        bool withUniformLaw = false);

/// Whether a uniform matrix is one to compare with.
bool hasUniformLaw(const Snapshot& snapshot);

const Weights& weightsAfter(const Snapshot& snapshot, int round);

} // namespace qbqo
