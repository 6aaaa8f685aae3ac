#pragma once

#include "member_painter.h"

namespace qbqo {

/// One way to set out the boxes of a compared figure.
struct BoxLayout {
    int columns = 1;
    bool isBrief = false;
    double fontSize = 0;

    int rowsFor(int count) const { return (count + columns - 1) / columns; }
    bool operator==(const BoxLayout&) const = default;
};

/// From the most wanted to the least. Where the height is fixed, smaller text goes before briefer views.
/// `lengths` has the number of values of each variation.
std::vector<BoxLayout> layoutsToTry(const MemberPainter& painter, std::vector<int> lengths, const Look& look,
                                    const QRectF& area, const Style& style);

} // namespace qbqo
