#include "reasons.h"

#include "ui/model/strings.h"

#include <cassert>

namespace qbqo {
namespace {

constexpr int longestShownBlock = 16;
constexpr int largestShownProduct = 256;

/// Empty for a matrix that has the picture.
QString whyNoReason(const Snapshot& snapshot, Reason reason) {
    const Blueprint& blueprint = snapshot.recipe.blueprint;
    if (reason == Reason::Counts && blueprint.p != 2)
        return tr("Odd and even counts decide the sum only in characteristic 2.");
    if (reason == Reason::Counts)
        return {};
    if (!blueprint.isMadeOfRounds() || snapshot.rounds() == 0)
        return tr("This picture is about a round, and this matrix has none.");
    const Shape& shape = snapshot.construction->shape;
    if (reason == Reason::Product && !blueprint.isOrthogonalByRule())
        return tr("This argument needs orthogonal rounds, and no flipped cell.");
    if (reason == Reason::Product && shape.n > largestShownProduct)
        return tr("This picture is drawn up to $n$ = %1. The argument holds at any size.").arg(largestShownProduct);
    if (reason == Reason::Product)
        return {};
    if (!shape.isLatin() || firstRepeat(snapshot.construction->firstRows.back()))
        return tr("This argument needs a Latin rectangle.");
    if (shape.blockLength() > longestShownBlock)
        return tr("This picture is drawn for blocks of up to %1 columns.").arg(longestShownBlock);
    return {};
}

} // namespace

void drawReason(Scene& scene, const Snapshot& snapshot, Reason reason, Cell pair, const QRectF& area,
                const Style& style) {
    assert(reason != Reason::None && std::max(pair.row, pair.column) < snapshot.size());
    if (const QString why = whyNoReason(snapshot, reason); !why.isEmpty())
        scene.excuse(math(why), area, style);
    else if (reason == Reason::Blocks)
        drawBlockReason(scene, snapshot, pair, area, style);
    else if (reason == Reason::Product)
        drawProductReason(scene, snapshot, area, style);
    else
        drawCountReason(scene, snapshot, pair, area, style);
}

double reasonHeight(Reason reason, double width, const Style& style) {
    constexpr double wideEms = 44;
    const double em = style.font.size;
    if (reason == Reason::Product)
        return 0.44 * width + 11 * em;
    if (reason == Reason::Blocks && width < wideEms * em)
        return 42 * em;
    return 25 * em;
}

void drawBracket(Scene& scene, double left, double right, double y, double reach, const QColor& colour,
                 const Style& style) {
    const QPolygonF points({QPointF(left, y + reach), {left, y}, {right, y}, {right, y + reach}});
    scene.items.emplace_back(Stroke{points, colour, std::max(style.hairline(), style.font.size / 9)});
}

} // namespace qbqo
