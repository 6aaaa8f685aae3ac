#pragma once

#include "comparison_headings.h"
#include "member_painter.h"

namespace qbqo {

struct ScreenOptions {
    MemberDrawer draw;
    bool wantsFullViews = false; ///< It scrolls, where it would have shown each view in brief.
    QPoint firstSeat;            ///< The column and the row at the top left.
    double scrollBarWidth = 0;
    bool canScroll = true; ///< A slide cannot, and shows all, however small.
};

/// How a comparison was fitted to the screen.
struct ScreenLayout {
    std::vector<QRectF> boxes; ///< One for each member, and empty while it is out of view. None in an overlay.
    std::vector<Text> names;
    Seating seating;
    QSize seatsInView = {1, 1};
    bool isBrief = false;

    QSize seatsOutOfView() const { return QSize(seating.columns, seating.rows) - seatsInView; }
};

/// No view is drawn below its least legible size. Where they do not all fit, each is drawn in brief; and where those do
/// not, only some rows and columns are shown. The members must be prepared.
ScreenLayout drawComparisonOnScreen(Scene& scene, ComputedMembers& computed, const Look& look, const Style& style,
                                    const QRectF& area, const ScreenOptions& options);

} // namespace qbqo
