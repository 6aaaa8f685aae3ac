#pragma once

#include "step_state.h"
#include "ui/compare/members.h"
#include "ui/model/snapshot.h"

namespace qbqo {

/// A line of the algorithm that leads to a step.
struct AlgorithmLine {
    QRectF rect;
    Moment moment;
    bool isStart = false; ///< It leads to the time before anything has moved.
};

/// The matrix that the algorithm stands beside, or all those of a comparison. Each line must be true of every one.
struct AlgorithmSubject {
    explicit AlgorithmSubject(const Snapshot& snapshot);
    explicit AlgorithmSubject(const std::vector<Member>& members);

    const Snapshot* single = nullptr; ///< Null for a comparison, which leaves out the values of one matrix.
    bool hasTriplet = true;
    bool hasPadding = false;
    bool isLastProduct = true;
    bool isOrthogonal = true;

private:
    void include(const Blueprint& blueprint);
};

/// The width at which its type has the style's size.
constexpr double algorithmWidthEms = 20.5;

/// The construction in the paper's notation, with the running line lit.
std::vector<AlgorithmLine> drawAlgorithm(Scene& scene, const AlgorithmSubject& subject, const StepState& state,
                                         int rounds, const QRectF& area, const Style& style);

/// Shares a figure's area between a picture and the algorithm: side by side, or else one above the other. An area of
/// height 0 leaves that free. `drawPicture` returns its bottom, and so does this.
double drawWithAlgorithm(Scene& scene, const AlgorithmSubject& subject, const StepState& state, int rounds, QRectF area,
                         const Style& style, const std::function<double(const QRectF&)>& drawPicture);

} // namespace qbqo
