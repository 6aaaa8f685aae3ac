#pragma once

#include "step_state.h"
#include "ui/model/snapshot.h"

namespace qbqo {

/// A line of the algorithm that leads to a step.
struct AlgorithmLine {
    QRectF rect;
    Moment moment;
    bool isStart = false; ///< It leads to the time before anything has moved.
};

/// The width at which its type has the style's size.
constexpr double algorithmWidthEms = 20.5;

/// The construction in the paper's notation, with the running line lit. Beside a comparison it leaves out the values
/// that belong to one matrix, and the snapshot is then null.
std::vector<AlgorithmLine> drawAlgorithm(Scene& scene, const Snapshot* snapshot, const StepState& state, int rounds,
                                         const QRectF& area, const Style& style);

/// Shares a figure's area between a picture and the algorithm: side by side, or else one above the other. An area of
/// height 0 leaves that free. `drawPicture` returns its bottom, and so does this.
double drawWithAlgorithm(Scene& scene, const Snapshot* snapshot, const StepState& state, int rounds, QRectF area,
                         const Style& style, const std::function<double(const QRectF&)>& drawPicture);

} // namespace qbqo
