#pragma once

#include "ui/scene/strip.h"
#include "ui/window/widgets/canvas.h"

class QKeyEvent;

namespace qbqo {

/// Lets two numbers of a round's first row change places, by dragging one onto the other or by the keyboard.
class RowSwapper {
public:
    RowSwapper(Workspace& workspace, Canvas& canvas) : workspace_(workspace), canvas_(canvas) {}

    /// The row as last painted. Without a round, nothing can be picked up.
    void showRow(std::optional<int> round, const StripMap& map);

    void press(QPointF point);
    void release(QPointF point);
    /// Whether the pointer is on the row, or carries a number of it.
    bool hover(QPointF point);
    /// Whether it is one of the keys that move or put down the number in hand.
    bool wantsKey(const QKeyEvent& key) const;
    bool takeKey(const QKeyEvent& key);

    /// The number in hand, and the place that it would go to.
    void draw(Scene& scene, const Style& style) const;

private:
    struct Hand {
        int place = 0;
        std::optional<QPointF> pressedAt; ///< Empty where the keyboard holds it.
        std::optional<QPointF> pointer;   ///< Empty until it has been dragged.
    };

    std::optional<int> placeAt(QPointF point) const;
    int numberAt(int place) const;
    void putDown(std::optional<int> place);

    Workspace& workspace_;
    Canvas& canvas_;
    std::optional<int> round_;
    StripMap map_;
    std::weak_ptr<const Construction> shown_;
    std::optional<Hand> hand_;
};

} // namespace qbqo
