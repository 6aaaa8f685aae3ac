#pragma once

#include "ui/model/snapshot.h"
#include "ui/model/timeline.h"
#include "ui/scene/style.h"

namespace qbqo {

//   Usual:  rectangle | sum       Wide:  rectangle | ▢ × ▢ = ▢      Narrow:  rectangle
//            ▢  ×  ▢  =  ▢                  sum    |                            sum
//                                                                            ▢ × ▢ = ▢
struct RoundLayout {
    QRectF rectangle, sum, panels;
};

/// The room for the formula, which runs under all three.
constexpr double roundFormulaEms = 2.5;

/// The area lies between the heading and the formula.
RoundLayout layOutRound(const QRectF& area, const Shape& shape, const Style& style);

/// The height that a step needs at this width, where the height is free.
double stepHeight(const Snapshot& snapshot, const Moment& moment, double width, const Style& style);

} // namespace qbqo
