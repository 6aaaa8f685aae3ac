#include "comparison_scene.h"

#include "comparison_headings.h"
#include "member_painter.h"
#include "ui/render/damage.h"
#include "ui/render/user_text.h"

#include <cmath>

#include <QtMath>

//   (a) 3 rounds    (b) 6 rounds
//   ┌──────────┐    ┌──────────┐
//   │   view   │    │   view   │
//   └──────────┘    └──────────┘
//         one key and colour bar
//         what is common

namespace qbqo {
namespace {

constexpr double boxGapEms = 0.8;
constexpr double leastUnitEms = 7;
constexpr int usualMostAcross = 4;

struct BoxLayout {
    int columns = 1;
    bool isBrief = false;

    bool operator==(const BoxLayout&) const = default;
};

int rowsFor(int count, int columns) {
    return (count + columns - 1) / columns;
}

/// The fewest columns that take no more rows.
int evened(int count, int columns) {
    return rowsFor(count, rowsFor(count, columns));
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

/// In the order in which they are tried. The columns of a grid count for more than the full form of its views.
std::vector<BoxLayout> layoutsToTry(const MemberPainter& painter, std::vector<int> lengths, const Look& look,
                                    const QRectF& area, const Style& style) {
    const int count = painter.count();
    std::vector<BoxLayout> layouts;
    const auto offer = [&](int columns, bool isBrief) {
        const BoxLayout layout{columns, isBrief && painter.kindOf(0).hasBriefForm()};
        if (columns >= 1 && columns <= count && std::ranges::count(layouts, layout) == 0)
            layouts.push_back(layout);
    };
    std::erase(lengths, 1);
    if (look.across || lengths.size() > 1) {
        for (const bool isBrief : {false, true})
            offer(look.across ? std::min(*look.across, count) : lengths.back(), isBrief);
    }
    if (look.across || painter.isOverlaid())
        return layouts.empty() ? std::vector<BoxLayout>(1) : layouts;
    const int likeliest = likeliestColumns(painter, area, style);
    for (const bool isBrief : {false, true}) {
        for (int columns = likeliest; columns > 0; --columns)
            offer(evened(count, columns), isBrief);
        for (int columns = likeliest + 1; columns <= count && area.height() > 0; ++columns)
            offer(evened(count, columns), isBrief);
    }
    return layouts;
}

class LetteredBoxes {
public:
    LetteredBoxes(MemberPainter& painter, BoxLayout layout, const Look& look, const Style& style)
        : painter_(painter), layout_(layout), look_(look), style_(style), count_(painter.count()) {
        std::vector<MemberWords> words(count_);
        for (int member = 0; member < count_ && layout.isBrief; ++member)
            words[member].captions = painter.captionsOf(member, true);
        captions_ = headingsOf(words, {count_, 1, count_});
    }

    /// With the footer. Returns the bottom of that.
    double draw(Scene& scene, QRectF area) {
        if (area.height() > 0) { // The footer's height is known only once the keys and remarks are.
            Scene trial;
            drawBody(trial, area);
            const double footer = painter_.drawFooter(trial, {0, 0, area.width(), 0});
            area.setHeight(std::max(style_.font.size, area.height() - footer));
        }
        const double bottom = drawBody(scene, area);
        return painter_.drawFooter(scene, {area.left(), bottom, area.width(), 0});
    }

private:
    double drawBody(Scene& scene, QRectF area) {
        if (painter_.isOverlaid())
            return painter_.drawOverlay(scene, area);
        std::deque<Text> titles = std::exchange(scene.titles, {}); // They are for the labels alone.
        const double gap = boxGapEms * style_.font.size;
        if (!captions_.title.isEmpty()) {
            const double bottom = scene.paragraph(captions_.title, area, style_.font, style_.ink.text, Align::Centre);
            const double taken = bottom - area.top() + gap / 4;
            area = {area.left(), area.top() + taken, area.width(),
                    area.height() > 0 ? std::max(1.0, area.height() - taken) : 0};
        }
        const int columns = layout_.columns;
        const int rows = rowsFor(count_, columns);
        QSizeF box(style_.snapped((area.width() + gap) / columns - gap - style_.pixel / 2),
                   area.height() > 0 ? std::max(1.0, style_.snapped((area.height() + gap / 2) / rows - gap / 2)) : 0);
        const double rowGap = box.height() > 0 ? gap / 2 : gap;
        const double labels = labelHeight(box.width());
        const double spare = spareHeightIn(box - QSizeF(0, labels));
        box.rheight() -= spare;
        double bottom = area.top() - rowGap + rows * spare / 2;
        for (int first = 0; first < count_; first += columns) {
            const double top = style_.snapped(bottom + rowGap);
            for (int column = 0; column < std::min(columns, count_ - first); ++column) {
                const QPointF corner(area.left() + style_.snapped(column * (box.width() + gap)), top);
                bottom = std::max(bottom, drawBox(scene, first + column, {corner, box}, labels));
            }
        }
        titles.erase(titles.begin(), titles.begin() + std::min<qsizetype>(count_, std::ssize(titles)));
        scene.titles = titles;
        return bottom;
    }

    /// In a box that is too tall, a label would stand far from its matrices.
    double spareHeightIn(QSizeF picture) const {
        const ViewKind& kind = viewKind(look_.place.view);
        if (!kind.barePanels || !painter_.kindOf(count_ - 1).barePanels)
            return 0;
        const double needed = picture.width() * kind.units.height() / kind.units.width() + 2 * style_.lineHeight();
        return style_.snapped(std::max(0.0, picture.height() - needed));
    }

    /// Returns its bottom.
    double drawBox(Scene& scene, int member, const QRectF& box, double labels) {
        const bool isFree = box.height() <= 0;
        scene.paragraph(labelOf(member), box, style_.font, style_.ink.text, Align::Centre);
        QRectF inside = box.translated(0, labels);
        inside.setHeight(isFree ? 0 : std::max(1.0, box.height() - labels));
        const double reached = painter_.draw(scene, member, inside, layout_.isBrief);
        return isFree ? reached : box.bottom();
    }

    /// Its name, or the author's title; what a brief picture leaves unsaid; and its own caveats.
    Text labelOf(int member) const {
        Text name = painter_.labelOf(member);
        if (member < look_.titles.size())
            name = MemberPainter::letterOf(member) + userText(look_.titles[member], look_.setsMathematics);
        const Text tags = painter_.tagsOf(member).inBold();
        return joinedTexts({style_.parts.titles ? name : Text(), captions_.own[member], tags}, "\n");
    }

    /// It is the same for all, so that all pictures are as large.
    double labelHeight(double width) const {
        double tallest = 0;
        for (int member = 0; member < count_; ++member)
            tallest = std::max(tallest, paragraphHeight(labelOf(member), width, style_.font));
        return style_.snapped(tallest);
    }

    MemberPainter& painter_;
    BoxLayout layout_;
    const Look& look_;
    const Style& style_;
    int count_;
    Headings captions_;
};

} // namespace

DrawnComparison drawComparison(Scene& scene, Panelists& panelists, const Look& look, const Style& style, QRectF area,
                               const Progress& progress) {
    constexpr std::size_t mostTriesOfLargeMatrices = 3; // Each builds them all again.
    MemberPainter painter(panelists, look, style, MemberPainter::Medium::Figure, progress);
    painter.shareAxes(false);
    std::vector<BoxLayout> layouts = layoutsToTry(painter, panelists.lengths, look, area, style);
    if (panelists.rebuildsMatrices() && !painter.kindOf(0).charts)
        layouts.resize(std::min(layouts.size(), mostTriesOfLargeMatrices));

    const Scene before = scene;
    std::optional<qsizetype> leastDamage;
    double bottom = 0;
    for (const BoxLayout& layout : layouts) {
        Scene attempt = before;
        const double reached = LetteredBoxes(painter, layout, look, style).draw(attempt, area);
        const double height = area.height() > 0 ? area.bottom() : reached;
        const qsizetype damage = damageWithin(attempt, {0, 0, area.right() + area.left(), height}).count();
        if (!leastDamage || damage < *leastDamage) {
            leastDamage = damage;
            scene = std::move(attempt);
            bottom = reached;
        }
        if (damage == 0)
            break;
    }
    return {painter.charts(), bottom};
}

} // namespace qbqo
