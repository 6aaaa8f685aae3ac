#include "row_swapper.h"

#include "ui/model/strings.h"
#include "ui/scene/panel_layout.h"
#include "ui/window/widgets/accessibility.h"
#include "ui/window/widgets/keys.h"

#include <QApplication>

namespace qbqo {

void RowSwapper::showRow(std::optional<int> round, const StripMap& map) {
    if (round != round_ || shown_.lock() != workspace_.snapshot().construction)
        hand_.reset();
    round_ = round;
    map_ = map;
    shown_ = workspace_.snapshot().construction;
}

std::optional<int> RowSwapper::placeAt(QPointF point) const {
    if (!round_ || point.y() > map_.rect.top() + map_.rowHeight)
        return std::nullopt;
    return map_.columnAt(point);
}

int RowSwapper::numberAt(int place) const {
    return workspace_.snapshot().construction->firstRows[round_.value_or(1) - 1][place];
}

void RowSwapper::press(QPointF point) {
    hand_.reset();
    if (const std::optional<int> place = placeAt(point))
        hand_ = Hand{*place, point};
    canvas_.update();
}

bool RowSwapper::hover(QPointF point) {
    if (hand_ && hand_->pressedAt) {
        if (hand_->pointer || (point - *hand_->pressedAt).manhattanLength() >= QApplication::startDragDistance())
            hand_->pointer = point;
        canvas_.setCursor(Qt::ClosedHandCursor);
        canvas_.update();
        return true;
    }
    const bool isOnRow = placeAt(point).has_value();
    canvas_.setCursor(isOnRow ? Qt::OpenHandCursor : Qt::ArrowCursor);
    return isOnRow;
}

void RowSwapper::release(QPointF point) {
    if (hand_ && hand_->pressedAt)
        putDown(hand_->pointer ? placeAt(point) : std::nullopt);
    hover(point);
}

void RowSwapper::putDown(std::optional<int> place) {
    const std::optional<Hand> hand = std::exchange(hand_, {});
    canvas_.update();
    const bool isOfThisMatrix = workspace_.isCurrent() && shown_.lock() == workspace_.snapshot().construction;
    if (!hand || !place || !round_ || *place == hand->place || !isOfThisMatrix)
        return;
    const QString title = tr("Swap %1 and %2").arg(numberAt(hand->place)).arg(numberAt(*place));
    const Blueprint& blueprint = workspace_.document().recipe().blueprint;
    std::vector<FirstRow> rows = blueprint.firstRows();
    std::swap(rows[*round_ - 1][hand->place], rows[*round_ - 1][*place]);
    workspace_.document().edit({.ownRows = rows, .flips = blueprint.flips}, title);
}

bool RowSwapper::wantsKey(const QKeyEvent& key) const {
    return hand_ && (isKey(key, Key::Choose) || isKey(key, Key::UseChosen) || isKey(key, Key::PutBack));
}

bool RowSwapper::takeKey(const QKeyEvent& key) {
    if (!round_ || shown_.lock() != workspace_.snapshot().construction)
        return false;
    const Cell selected = workspace_.selection();
    if (!hand_) {
        if (!isKey(key, Key::Swap))
            return false;
        hand_ = Hand{selected.column};
        announce(canvas_, tr("Holding %1. Choose its new place with the arrows.").arg(numberAt(selected.column)));
        canvas_.update();
    } else if (isKey(key, Key::Swap) || isKey(key, Key::UseChosen)) {
        putDown(selected.column);
    } else if (isKey(key, Key::PutBack)) {
        putDown(std::nullopt);
    } else if (const std::optional<Cell> arrow = arrowOf(key, Key::Choose)) {
        workspace_.select({selected.row, selected.column + arrow->row + arrow->column});
        announce(canvas_, tr("Over %1").arg(numberAt(workspace_.selection().column)));
    } else {
        return false;
    }
    return true;
}

void RowSwapper::draw(Scene& scene, const Style& style) const {
    if (!hand_ || (hand_->pressedAt && !hand_->pointer))
        return;
    const std::optional<int> goal = hand_->pointer ? placeAt(*hand_->pointer) : workspace_.selection().column;
    drawTile(scene, {{}, style.ink.paper}, map_.tileAt(0, hand_->place), style);
    if (goal)
        highlight(scene, map_.tileAt(0, *goal).rect, style.ink.rows, style);
    Tile held = map_.tileAt(0, goal.value_or(hand_->place));
    if (hand_->pointer)
        held.rect.moveCenter(*hand_->pointer);
    held.rect.translate(0, -0.6 * map_.rowHeight); // The number under it stays in view.
    drawTile(scene, {plain(numberAt(hand_->place)), style.ink.rows}, held.scaled(0.8), style);
}

} // namespace qbqo
