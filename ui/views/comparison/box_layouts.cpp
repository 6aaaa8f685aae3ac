#include "box_layouts.h"

#include <cmath>

#include <QtMath>

namespace qbqo {
namespace {

constexpr double leastUnitEms = 7;
constexpr int usualMostAcross = 4;

int rowsFor(int count, int columns) {
    return BoxLayout{columns}.rowsFor(count);
}

/// The fewest columns that take no more rows.
int evened(int count, int columns) {
    const int rows = rowsFor(count, columns);
    return (count + rows - 1) / rows;
}

/// The columns that give the largest pictures, or in an area of free height the most that seem to fit.
int likeliestColumns(const MemberPainter& painter, const QRectF& area, const Style& style) {
    const int count = painter.count();
    const QSizeF units = painter.kindOf(0).units;
    if (area.height() <= 0) {
        const int fitting = static_cast<int>(area.width() / (units.width() * leastUnitEms * style.font.size));
        return evened(count, std::clamp(fitting, 1, std::max(usualMostAcross, qCeil(std::sqrt(count)))));
    }
    const auto unitWith = [&](int columns) {
        return std::min(area.width() / columns / units.width(),
                        (area.height() / rowsFor(count, columns) - style.lineHeight()) / units.height());
    };
    constexpr double gainWorthAnotherRow = 1.25;
    int best = count;
    for (int columns = count - 1; columns > 0; --columns) {
        const double requiredGain = rowsFor(count, columns) == rowsFor(count, best) ? 1 : gainWorthAnotherRow;
        if (unitWith(columns) > requiredGain * unitWith(best))
            best = columns;
    }
    return evened(count, best);
}

/// The likeliest, then fewer, and where the height is fixed also more.
std::vector<int> freeColumns(const MemberPainter& painter, const QRectF& area, const Style& style) {
    const int count = painter.count();
    const int likeliest = likeliestColumns(painter, area, style);
    std::vector<int> choices;
    for (int columns = likeliest; columns > 0; --columns)
        choices.push_back(evened(count, columns));
    if (area.height() <= 0)
        return choices;
    for (int columns = likeliest + 1; columns <= count; ++columns)
        choices.push_back(evened(count, columns));
    return choices;
}

std::vector<double> fontSizesFor(const QRectF& area, const Style& style) {
    constexpr double indexScale = 0.8; // The smallest text of a view, against its usual size.
    std::vector<double> sizes{style.font.size};
    for (const double scale : {0.8, 0.67, 0.56}) {
        if (area.height() > 0 && indexScale * scale * style.font.size >= style.leastText)
            sizes.push_back(scale * style.font.size);
    }
    return sizes;
}

} // namespace

std::vector<BoxLayout> layoutsToTry(const MemberPainter& painter, std::vector<int> lengths, const Look& look,
                                    const QRectF& area, const Style& style) {
    std::vector<BoxLayout> layouts;
    const auto offerInForm = [&](const std::vector<int>& choices, bool isBrief) {
        for (const double size : fontSizesFor(area, style)) {
            for (const int columns : choices) {
                if (const BoxLayout layout{columns, isBrief, size}; std::ranges::count(layouts, layout) == 0)
                    layouts.push_back(layout);
            }
        }
    };
    const auto offer = [&](const std::vector<int>& choices) {
        offerInForm(choices, false);
        if (painter.kindOf(0).hasBriefForm() && !painter.isOverlaid())
            offerInForm(choices, true);
    };
    if (look.across || painter.isOverlaid()) {
        offer({std::min(look.across.value_or(1), painter.count())});
        return layouts;
    }
    std::erase(lengths, 1); // A variation with one value makes no side of a grid.
    if (lengths.size() > 1) // The columns of a grid count for more than the full form of its views.
        offer({lengths.back()});
    offer(freeColumns(painter, area, style));
    return layouts;
}

} // namespace qbqo
