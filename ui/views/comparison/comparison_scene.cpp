#include "comparison_scene.h"

#include "comparison_headings.h"
#include "ui/scene/damage.h"
#include "ui/scene/user_text.h"

#include <cmath>

//   (a) 3 rounds    (b) 6 rounds
//   ┌──────────┐    ┌──────────┐
//   │   view   │    │   view   │
//   └──────────┘    └──────────┘
//         one key and colour bar
//         what is common

namespace qbqo {
namespace {

constexpr double boxGapEms = 0.8;
constexpr double wideGapEms = 2.2;
constexpr double briefFault = 0.5;

class LetteredBoxes {
public:
    LetteredBoxes(MemberPainter& painter, BoxLayout layout, const Look& look, const Style& style)
        : painter_(painter), layout_(layout), look_(look), style_(style), count_(painter.count()) {
        std::vector<MemberWords> words(count_);
        if (layout.isBrief) {
            for (int member = 0; member < count_; ++member)
                words[member].captions = painter.captionsOf(member, true);
        }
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
        const bool hasFixedHeight = area.height() > 0;
        double caption = 0;
        if (!captions_.title.isEmpty())
            caption = paragraphHeight(captions_.title, area.width(), style_.font) + gap / 4;
        if (hasFixedHeight)
            area.setHeight(std::max(1.0, area.height() - caption));
        const int columns = layout_.columns;
        const int rows = layout_.rowsFor(count_);
        const double between = holdsSeveralMatrices() ? wideGapEms * style_.font.size : gap;
        QSizeF box(style_.snapped((area.width() + between) / columns - between - style_.pixel / 2), 0);
        const double rowGap = hasFixedHeight ? gap / 2 : gap;
        if (hasFixedHeight)
            box.setHeight(std::max(1.0, style_.snapped((area.height() + rowGap) / rows - rowGap)));
        const double labels = labelHeight(box.width());
        const double spare = spareHeightIn(box - QSizeF(0, labels));
        box.rheight() -= spare;
        area.translate(0, rows * spare / 2);
        if (caption > 0)
            scene.paragraph(captions_.title, area, style_.font, style_.ink.text, Align::Centre);
        double bottom = area.top() + caption - rowGap;
        for (int first = 0; first < count_; first += columns) {
            const double top = style_.snapped(bottom + rowGap);
            for (int column = 0; column < std::min(columns, count_ - first); ++column) {
                const QPointF corner(area.left() + style_.snapped(column * (box.width() + between)), top);
                bottom = std::max(bottom, drawBox(scene, first + column, {corner, box}, labels));
            }
        }
        titles.erase(titles.begin(), titles.begin() + std::min<qsizetype>(count_, std::ssize(titles)));
        scene.titles = titles;
        return bottom;
    }

    /// Then the boxes must stand further apart than the matrices in each.
    bool holdsSeveralMatrices() const {
        const ViewKind& kind = painter_.kindOf(0);
        return !kind.charts && kind.units.width() > 1 && !layout_.isBrief;
    }

    /// In a box that is too tall, a label would stand far from its matrices.
    double spareHeightIn(QSizeF picture) const {
        const ViewKind& kind = viewKind(look_.place.view);
        const bool showsMatrices = kind.barePanels && painter_.kindOf(count_ - 1).barePanels;
        if (kind.charts || (!showsMatrices && !layout_.isBrief))
            return 0;
        const QSizeF shape = layout_.isBrief && kind.hasBriefForm() ? kind.leastBriefEms(look_.place) : kind.units;
        const double needed = picture.width() * shape.height() / shape.width() + 2 * style_.lineHeight();
        return style_.snapped(std::max(0.0, picture.height() - needed));
    }

    /// Returns its bottom.
    double drawBox(Scene& scene, int member, const QRectF& box, double labels) {
        const bool isFree = box.height() <= 0;
        const Text label = labelOf(member);
        const double above = labels - paragraphHeight(label, box.width(), style_.font); // It stays by its own picture.
        scene.paragraph(label, box.translated(0, std::max(0.0, above)), style_.font, style_.ink.text, Align::Centre);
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

/// Each damage counts 1. Cramped charts count for less, and a brief form for as much as charts of half their room.
double faultOf(const Scene& scene, const QRectF& page, const BoxLayout& layout) {
    constexpr double roomyEms = 6;
    double leastSide = roomyEms * layout.fontSize;
    for (const Item& item : scene.items) {
        if (const auto* plot = std::get_if<Plot>(&item))
            leastSide = std::min({leastSide, plot->rect.width(), plot->rect.height()});
    }
    const double cramp = 1 - leastSide / (roomyEms * layout.fontSize);
    return static_cast<double>(damageWithin(scene, page).count()) +
           (layout.isBrief ? std::lerp(briefFault, 1, cramp) : cramp);
}

} // namespace

DrawnComparison drawComparison(Scene& scene, ComputedMembers& computed, const Look& look, const Style& style,
                               QRectF area, const Progress& progress, const std::optional<BoxLayout>& given) {
    constexpr std::size_t mostTriesOfLargeMatrices = 3; // Each builds them all again.
    Style tried = style;                                // The painter follows its size of text.
    MemberPainter painter(computed, look, tried, MemberPainter::Medium::Figure, progress);
    painter.shareAxes(false);
    std::vector<BoxLayout> layouts =
        given ? std::vector{*given} : layoutsToTry(painter, computed.lengths, look, area, style);
    if (computed.rebuildsMatrices() && !painter.kindOf(0).charts)
        layouts.resize(std::min(layouts.size(), mostTriesOfLargeMatrices));

    const Scene before = scene;
    DrawnComparison drawn{painter.charts()};
    double leastFault = std::numeric_limits<double>::infinity();
    for (const BoxLayout& layout : layouts) {
        progress.report(1);
        tried.font.size = layout.fontSize;
        Scene attempt = before;
        const double bottom = LetteredBoxes(painter, layout, look, tried).draw(attempt, area);
        const QRectF page(0, 0, area.left() + area.right(), area.height() > 0 ? area.bottom() : bottom);
        const double fault = faultOf(attempt, page, layout);
        if (fault < leastFault) {
            leastFault = fault;
            scene = std::move(attempt);
            drawn.bottom = bottom;
            drawn.layout = layout;
        }
        if (fault <= (layout.isBrief ? briefFault : 0))
            break;
    }
    return drawn;
}

} // namespace qbqo
