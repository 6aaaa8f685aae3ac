#pragma once

// Where each stage puts its parts. The area is always that between the heading and the lines at the foot.

#include "ui/model/snapshot.h"
#include "ui/scene/style.h"

namespace qbqo {

/// The lines at the foot, from the top down.
constexpr double instanceLineEms = 2.5;
constexpr double ruleLineEms = 1.6;
constexpr double keyLineEms = 1.4;
constexpr double leastEmsWithKeyLine = 23;

/// The numbers of a row grow up to this size while it is the subject.
constexpr double largeStripTextEms = 2.4;

//   ▢ words
struct ContextLayout {
    QRectF product, words;
};

ContextLayout layOutContext(const QRectF& area, const Style& style);

//   the rectangle
//      context
struct RowLayout {
    QRectF context, rectangle;
};

RowLayout layOutRows(const QRectF& area, const Style& style);

//   rectangle  ┌───┐     Tall:  rectangle
//              │ M │                M
//    context   └───┘             context
struct IncidenceLayout {
    QRectF context, rectangle, incidence;
};

IncidenceLayout layOutIncidence(const QRectF& area, const Shape& shape, const Style& style);

//   rectangle  M  aside     Wide:  rectangle  M                            Narrow:  rectangle  M
//   Before  bench  After              aside      Before  bench  After                  aside
//                                                                                   Before  After
struct CombineLayout {
    QRectF rectangle, incidence, aside, products;
    /// The room for the source columns, upright between the products. At 0 they lie on their sides in `aside`.
    double bench = 0;
    double side = 0; ///< About that of the products.
};

CombineLayout layOutCombine(const QRectF& area, const Shape& shape, const Style& style);

/// The distance between two upright columns of the bench, in cells.
constexpr double benchPitch = 1.45;

/// About the side of Before and After at their largest, in the whole area of a step.
double productSideIn(const QRectF& area, const Shape& shape, Style style);

/// Whether they are then shaded by density.
bool showsDensities(const QRectF& area, const Shape& shape, const Style& style);

/// In a low area, such as a slide, the type gives some of its room to the pictures.
Font fontOfStep(const QRectF& area, const Style& style);

/// The height that a step needs at this width, where the height is free. It is the same at every stage, so that the
/// frames of a film are alike.
double stepHeight(const Shape& shape, double width, const Style& style);

} // namespace qbqo
