#include "comparison_screen.h"

#include "ui/model/strings.h"
#include "ui/views/recipe_line.h"

#include <cassert>

//                 what all the pictures are
//                 n = 16         n = 64
//   3 rounds   ┌──────────┐   ┌──────────┐
//              └──────────┘   └──────────┘
//   6 rounds   ┌──────────┐   ┌──────────┐
//              └──────────┘   └──────────┘
//                one key, and what is common

namespace qbqo {
namespace {

constexpr QSizeF seatGapEms(1.5, 0.5);
constexpr QSizeF leastExcuseEms(14, 6);
constexpr double widestRowHeadingEms = 10;
constexpr int mostLabelLines = 3;

/// One way to share out the room.
struct Plan {
    Seating seating;
    bool isBrief = false;
    Headings headings;
    QSize inView;
    QRectF body; ///< For the boxes in view.
    double gutter = 0;
    Text title;
    double titleWidth = 0;
    double titleHeight = 0;
    double headerHeight = 0;
    double labelHeight = 0;
    QSizeF picture;
    double scale = 0; ///< Of the pictures, against their least size.

    bool scrollsAcross() const { return inView.width() < seating.columns; }
    bool scrollsDown() const { return inView.height() < seating.rows; }
    bool scrolls() const { return scrollsAcross() || scrollsDown(); }
    int membersInView() const { return std::min(seating.count, inView.width() * inView.height()); }
};

bool isBetter(const Plan& plan, const Plan& best) {
    constexpr double gainWorthAChange = 1.15;
    if (plan.scrollsAcross() != best.scrollsAcross())
        return best.scrollsAcross();
    if (plan.membersInView() != best.membersInView())
        return plan.membersInView() > best.membersInView();
    const bool onlyEvensRows = plan.seating.rows == best.seating.rows && !plan.seating.isHeaded;
    return onlyEvensRows ? plan.scale >= best.scale : plan.scale > gainWorthAChange * best.scale;
}

class ScreenPainter {
public:
    ScreenPainter(ComputedMembers& computed, const Look& look, const Style& style, const ScreenOptions& options)
        : computed_(computed), look_(look), style_(style), options_(options),
          painter_(computed, look, style, MemberPainter::Medium::Screen), gap_(seatGapEms * style.font.size) {
        painter_.shareAxes(!computed.comparison.kept && !painter_.isOverlaid());
    }

    ScreenLayout draw(Scene& scene, const QRectF& area) {
        // The footer's height is known only once the keys are, and smaller pictures can add a colour bar.
        QRectF room = area;
        for (int pass = 0; pass < 2; ++pass) {
            Scene trial;
            drawBody(trial, room, {});
            const double footer = painter_.drawFooter(trial, {0, 0, area.width(), 0});
            room.setHeight(
                std::clamp(area.height() - footer, std::min(room.height(), area.height() / 2), room.height()));
        }
        ScreenLayout layout = drawBody(scene, room, options_.draw);
        painter_.drawFooter(scene, {area.left(), bottom_, area.width(), 0});
        for (int member = 0; member < painter_.count(); ++member)
            layout.names.push_back(withTags(painter_.labelOf(member), painter_.tagsOf(member)));
        return layout;
    }

private:
    std::vector<Seating> seatings() const {
        const int count = painter_.count();
        std::vector<int> lengths = computed_.lengths;
        std::erase(lengths, 1);
        if (lengths.size() > 1 && look_.across.value_or(lengths.back()) == lengths.back()) {
            const int others = count / lengths.back();
            if (look_.across)
                return {{count, others, lengths.back(), true}};
            return {{count, others, lengths.back(), true}, {count, lengths.back(), others, true, true}};
        }
        std::vector<Seating> all;
        for (int columns = count; columns > 0; --columns) {
            if (!look_.across || columns == std::min(*look_.across, count))
                all.push_back({count, (count + columns - 1) / columns, columns});
        }
        return all;
    }

    std::array<Text, 2> typedValuesOf(const Member& member) const {
        std::vector<Text> values;
        for (qsizetype axis = 0; axis < member.values.size(); ++axis) {
            if (computed_.lengths[axis] > 1)
                values.push_back(plain(computed_.comparison.variations[axis].name + " = " + member.values[axis]));
        }
        if (values.empty())
            return {};
        return {joinedTexts({values.begin(), values.end() - 1}, ", "), values.back()};
    }

    std::vector<MemberWords> wordsOf(bool isBrief, bool isHeaded) const {
        std::vector<MemberWords> words;
        for (int index = 0; index < painter_.count(); ++index) {
            const Member& member = computed_.members[index];
            MemberWords own{{painter_.labelOf(index)}, painter_.captionsOf(index, isBrief), typedValuesOf(member)};
            if (!member.isUsable())
                own.facts = isHeaded ? std::vector<Text>() : std::vector{own.typed.back()};
            else if (isHeaded)
                own.facts = painter_.factsOf(index);
            if (const Text& tags = painter_.tagsOf(index); !tags.isEmpty())
                own.facts.push_back(tags.inBold());
            words.push_back(own);
        }
        return words;
    }

    QSizeF leastPicture(bool isBrief) const {
        QSizeF ems;
        for (int member = 0; member < painter_.count(); ++member) {
            const ViewKind& kind = painter_.kindOf(member);
            ems = ems.expandedTo(isBrief && kind.hasBriefForm() ? kind.leastBriefEms(look_.place) : kind.leastEms);
            if (!computed_.excuseOf(member).isEmpty())
                ems = ems.expandedTo(leastExcuseEms);
        }
        return ems * style_.font.size;
    }

    double heightOfTallest(const std::vector<Text>& texts, double width) const {
        std::size_t lines = 0;
        for (const Text& text : texts)
            lines = std::max(lines, wrapped(text, style_.font, width).size());
        return style_.snapped(std::min<int>(mostLabelLines, static_cast<int>(lines)) * style_.lineHeight());
    }

    double gutterFor(const std::vector<Text>& headings) const {
        double widest = 0;
        for (const Text& heading : headings) {
            for (const Text& line : wrapped(heading, style_.font, widestRowHeadingEms * style_.font.size))
                widest = std::max(widest, widthOf(line, style_.font));
        }
        return widest > 0 ? style_.snapped(widest + gap_.height() + 2 * style_.hairline()) : 0;
    }

    /// Fills in all that follows from the seating and the headings.
    void fit(Plan& plan, QRectF room, bool saysToScroll) const {
        const auto seatsIn = [this](double length, double least, double gap, int most) {
            if (!options_.canScroll)
                return most;
            return std::clamp(static_cast<int>((length + gap) / (least + gap)), 1, most);
        };
        const QSizeF least = leastPicture(plan.isBrief);
        plan.gutter = gutterFor(plan.headings.rows);
        room.setLeft(room.left() + plan.gutter);
        const int columns = seatsIn(room.width(), least.width(), gap_.width(), plan.seating.columns);
        const double width = (room.width() + gap_.width()) / columns - gap_.width();

        plan.title = plan.headings.title;
        if (saysToScroll)
            plan.title = joinedTexts({plan.title, plain(tr("Scroll to see all %1").arg(plan.seating.count))}, "  ·  ");
        plan.titleWidth = room.width();
        plan.titleHeight = heightOfTallest({plan.title}, plan.titleWidth);
        if (plan.titleHeight > 0)
            plan.titleHeight += style_.snapped(gap_.height());
        plan.headerHeight = heightOfTallest(plan.headings.columns, width);
        plan.labelHeight = heightOfTallest(plan.headings.own, width);
        room.setTop(room.top() + plan.titleHeight + plan.headerHeight + gap_.height() / 2);
        const int rows = seatsIn(room.height(), least.height() + plan.labelHeight, gap_.height(), plan.seating.rows);
        const double height = (room.height() + gap_.height()) / rows - gap_.height() - plan.labelHeight;

        plan.inView = {columns, rows};
        plan.body = room;
        plan.picture = QSizeF(width, height).expandedTo({1, 1});
        plan.scale = std::min(width / least.width(), height / least.height());
    }

    QRectF withoutScrollBars(QRectF room, const Plan& plan) const {
        if (plan.scrollsDown())
            room.adjust(0, 0, -options_.scrollBarWidth, 0);
        if (plan.scrollsAcross())
            room.adjust(0, 0, 0, -options_.scrollBarWidth);
        return room;
    }

    Plan planFor(const QRectF& room, bool isBrief) const {
        const std::vector<Seating> candidates = seatings();
        const std::vector<MemberWords> words = wordsOf(isBrief, candidates.front().isHeaded);
        std::optional<Plan> best;
        for (const Seating& seating : candidates) {
            Plan plan{seating, isBrief, best && !seating.isHeaded ? best->headings : headingsOf(words, seating)};
            fit(plan, room, false);
            for (int pass = 0; pass < 2 && plan.scrolls(); ++pass) { // One scroll bar can make the other necessary.
                fit(plan, withoutScrollBars(room, plan), true);
            }
            if (!best || isBetter(plan, *best))
                best = plan;
        }
        return *best;
    }

    Plan bestPlan(const QRectF& room) const {
        Plan full = planFor(room, false);
        const bool fits = !full.scrolls() && full.scale >= 1;
        if (fits || options_.wantsFullViews || !painter_.kindOf(0).hasBriefForm())
            return full;
        return planFor(room, true);
    }

    /// Square matrices cannot fill any box, and would stand far from their headings.
    void closeUp(Plan& plan) const {
        constexpr double slack = 1.2;
        if (!painter_.kindOf(0).barePanels || !painter_.kindOf(painter_.count() - 1).barePanels)
            return;
        const QSizeF snug = leastPicture(plan.isBrief) * plan.scale;
        const double spareHeight = std::max(0.0, plan.picture.height() - slack * snug.height());
        const double gain = spareHeight * plan.inView.height();
        plan.picture.rheight() -= spareHeight;
        plan.body.adjust(0, gain / 2, 0, -gain / 2);

        const double narrower = std::min(plan.picture.width(), slack * snug.width());
        const bool wordsStillFit = heightOfTallest(plan.headings.columns, narrower) == plan.headerHeight &&
                                   heightOfTallest(plan.headings.own, narrower) == plan.labelHeight;
        if (!wordsStillFit)
            return;
        const double spareWidth = (plan.picture.width() - narrower) * plan.inView.width();
        plan.picture.setWidth(narrower);
        plan.body.adjust(spareWidth / 2, 0, -spareWidth / 2, 0);
    }

    void drawTitle(Scene& scene, const Plan& plan) const {
        if (plan.title.isEmpty())
            return;
        const double top = plan.body.top() - gap_.height() / 2 - plan.headerHeight - plan.titleHeight;
        const double left = plan.body.center().x() - plan.titleWidth / 2;
        scene.describe(plan.title);
        scene.linesWithin(plan.title, {left, top, plan.titleWidth, plan.titleHeight}, style_.font, style_.ink.text);
    }

    void drawHeadings(Scene& scene, const Plan& plan, int member, QPoint seat, const QRectF& box) const {
        const Headings& headings = plan.headings;
        const QColor& ink = style_.ink.text;
        scene.linesWithin(headings.own[member], {box.topLeft(), QSizeF(box.width(), plan.labelHeight)}, style_.font,
                          ink);
        if (!plan.seating.isHeaded)
            return;
        if (seat.y() == 0)
            scene.linesWithin(
                headings.columns[plan.seating.columnOf(member)],
                {box.left(), box.top() - gap_.height() / 2 - plan.headerHeight, box.width(), plan.headerHeight},
                style_.font, ink);
        if (seat.x() == 0)
            scene.linesWithin(headings.rows[plan.seating.rowOf(member)],
                              {box.left() - plan.gutter, box.top(), plan.gutter - gap_.height(), box.height()},
                              style_.font, ink, Align::Right);
    }

    ScreenLayout drawBody(Scene& scene, const QRectF& room, const MemberDrawer& drawer) {
        if (painter_.isOverlaid()) {
            bottom_ = painter_.drawOverlay(scene, room);
            return {};
        }
        Plan plan = bestPlan(room);
        closeUp(plan);
        drawTitle(scene, plan);
        ScreenLayout layout{std::vector<QRectF>(painter_.count()), {}, plan.seating, plan.inView, plan.isBrief};
        const QPoint first(std::clamp(options_.firstSeat.x(), 0, layout.seatsOutOfView().width()),
                           std::clamp(options_.firstSeat.y(), 0, layout.seatsOutOfView().height()));
        const QSizeF box = plan.picture + QSizeF(0, plan.labelHeight);
        const QSizeF pitch = box + gap_;
        for (int member = 0; member < painter_.count(); ++member) {
            const QPoint seat = QPoint(plan.seating.columnOf(member), plan.seating.rowOf(member)) - first;
            if (!QRect({}, plan.inView).contains(seat))
                continue;
            const QPointF corner = plan.body.topLeft() + QPointF(seat.x() * pitch.width(), seat.y() * pitch.height());
            const QRectF rect(style_.snapped(corner.x()), style_.snapped(corner.y()), style_.snapped(box.width()),
                              style_.snapped(box.height()));
            layout.boxes[member] = rect;
            drawHeadings(scene, plan, member, seat, rect);
            scene.describe(joinedTexts({painter_.labelOf(member), painter_.tagsOf(member),
                                        joinedTexts(painter_.captionsOf(member, plan.isBrief), ". ")},
                                       ". "));
            painter_.draw(scene, member, rect.adjusted(0, plan.labelHeight, 0, 0), plan.isBrief, drawer);
        }
        bottom_ = plan.body.bottom();
        return layout;
    }

    ComputedMembers& computed_;
    const Look& look_;
    const Style& style_;
    const ScreenOptions& options_;
    MemberPainter painter_;
    QSizeF gap_;
    double bottom_ = 0;
};

} // namespace

ScreenLayout drawComparisonOnScreen(Scene& scene, ComputedMembers& computed, const Look& look, const Style& style,
                                    const QRectF& area, const ScreenOptions& options) {
    assert(computed.isPrepared()); // A paint must start no work.
    return ScreenPainter(computed, look, style, options).draw(scene, area);
}

} // namespace qbqo
