#include "comparison_scene.h"

#include "member_painter.h"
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

class LetteredBoxes {
public:
    LetteredBoxes(MemberPainter& painter, std::vector<int> lengths, const Look& look, const Style& style)
        : painter_(painter), lengths_(std::move(lengths)), look_(look), style_(style), count_(painter.count()) {
        std::erase(lengths_, 1);
    }

    /// Returns their bottom.
    double draw(Scene& scene, const QRectF& area) {
        if (painter_.isOverlaid())
            return painter_.drawOverlay(scene, area);
        const int columns = columnsIn(area);
        const int rows = rowsFor(columns);
        const double gap = boxGapEms * style_.font.size;
        QSizeF box(style_.snapped((area.width() + gap) / columns - gap - style_.pixel / 2),
                   area.height() > 0 ? style_.snapped((area.height() + gap / 2) / rows - gap / 2) : 0);
        const double rowGap = box.height() > 0 ? gap / 2 : gap;
        const double spare = spareHeightIn(box);
        box.rheight() -= spare;
        double bottom = area.top() - rowGap + rows * spare / 2;
        for (int first = 0; first < count_; first += columns) {
            const double top = style_.snapped(bottom + rowGap);
            std::vector<QRectF> boxes(std::min(columns, count_ - first));
            for (int column = 0; column < std::ssize(boxes); ++column)
                boxes[column] = {QPointF(area.left() + style_.snapped(column * (box.width() + gap)), top), box};
            bottom = drawRow(scene, first, boxes);
        }
        return bottom;
    }

private:
    int rowsFor(int columns) const { return (count_ + columns - 1) / columns; }

    int columnsIn(const QRectF& area) const {
        if (look_.across)
            return std::min(*look_.across, count_);
        if (lengths_.size() > 1)
            return lengths_.back();
        const QSizeF units = painter_.kindOf(0).units;
        if (area.height() <= 0) {
            const int fitting = static_cast<int>(area.width() / (units.width() * leastUnitEms * style_.font.size));
            const int most = std::clamp(fitting, 1, std::max(usualMostAcross, qCeil(std::sqrt(count_))));
            return rowsFor(rowsFor(most));
        }
        const auto unitWith = [&](int columns) {
            return std::min(area.width() / columns / units.width(),
                            (area.height() / rowsFor(columns) - style_.lineHeight()) / units.height());
        };
        constexpr double gainWorthAnotherRow = 1.25;
        int best = count_;
        for (int columns = count_ - 1; columns > 0; --columns) {
            const double requiredGain = rowsFor(columns) == rowsFor(best) ? 1 : gainWorthAnotherRow;
            if (unitWith(columns) > requiredGain * unitWith(best))
                best = columns;
        }
        return rowsFor(rowsFor(best));
    }

    /// In a box that is too tall, a label would stand far from its matrices.
    double spareHeightIn(QSizeF box) const {
        const ViewKind& kind = viewKind(look_.place.view);
        if (!kind.barePanels || !painter_.kindOf(count_ - 1).barePanels)
            return 0;
        const double needed = box.width() * kind.units.height() / kind.units.width() + 3 * style_.lineHeight();
        return style_.snapped(std::max(0.0, box.height() - needed));
    }

    double drawRow(Scene& scene, int first, const std::vector<QRectF>& boxes) {
        double labels = 0;
        for (int column = 0; column < std::ssize(boxes); ++column)
            labels = std::max(labels, drawLabel(scene, first + column, boxes[column]));
        const bool isFree = boxes.front().height() <= 0;
        double bottom = boxes.front().bottom();
        const std::deque<Text> titles = std::exchange(scene.titles, {}); // They are for the labels alone.
        for (int column = 0; column < std::ssize(boxes); ++column) {
            QRectF inside = boxes[column].translated(0, labels);
            inside.setHeight(isFree ? 0 : std::max(1.0, boxes[column].height() - labels));
            scene.describe(painter_.labelOf(first + column));
            const double reached = painter_.draw(scene, first + column, inside);
            if (isFree)
                bottom = std::max(bottom, reached);
        }
        scene.titles = titles;
        return bottom;
    }

    /// Returns its height, which is the same for all, so that all pictures are as large.
    double drawLabel(Scene& scene, int member, const QRectF& box) const {
        if (!style_.parts.titles)
            return 0;
        const Text label =
            scene.titles.empty() ? painter_.labelOf(member) : MemberPainter::letterOf(member) + scene.titleOr({});
        const bool takesTwoLines = widestLabel() > box.width();
        std::vector<Text> lines = takesTwoLines ? wrapped(label, style_.font, box.width()) : std::vector{label};
        for (; lines.size() > 2; lines.pop_back())
            lines[lines.size() - 2] = lines[lines.size() - 2] + plain(" ") + lines.back();
        for (int line = 0; line < std::ssize(lines); ++line)
            scene.label(lines[line], {box.center().x(), box.top() + (line + 0.5) * style_.lineHeight()}, style_.font,
                        style_.ink.text, Align::Centre, box.width());
        return style_.snapped((takesTwoLines ? 2 : 1) * style_.lineHeight());
    }

    double widestLabel() const {
        double widest = 0;
        for (int member = 0; member < count_; ++member) {
            Text label = painter_.labelOf(member);
            if (member < look_.titles.size())
                label = MemberPainter::letterOf(member) + userText(look_.titles[member], look_.setsMathematics);
            widest = std::max(widest, widthOf(label, style_.font));
        }
        return widest;
    }

    MemberPainter& painter_;
    std::vector<int> lengths_;
    const Look& look_;
    const Style& style_;
    int count_;
};

} // namespace

DrawnComparison drawComparison(Scene& scene, Panelists& panelists, const Look& look, const Style& style, QRectF area,
                               const Progress& progress) {
    MemberPainter painter(panelists, look, style, MemberPainter::Medium::Figure, progress);
    painter.shareAxes(false);
    LetteredBoxes boxes(painter, panelists.lengths, look, style);
    if (area.height() > 0) { // The footer's height is known only once the keys and remarks are.
        Scene trial;
        boxes.draw(trial, area);
        area.setHeight(std::max(style.font.size, area.height() - painter.drawFooter(trial, {0, 0, area.width(), 0})));
    }
    const double bottom = boxes.draw(scene, area);
    return {painter.charts(), painter.drawFooter(scene, {area.left(), bottom, area.width(), 0})};
}

} // namespace qbqo
