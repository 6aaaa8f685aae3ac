#pragma once

#include "canvas.h"

#include <QAccessibleWidget>

namespace qbqo {

/// Any picture, as its scene describes itself: a graphic with a table for each matrix or strip in it.
class AccessibleCanvas : public QAccessibleWidget {
public:
    explicit AccessibleCanvas(Canvas* canvas) : QAccessibleWidget(canvas, QAccessible::Graphic) {}
    ~AccessibleCanvas() override;

    int childCount() const override;
    QAccessibleInterface* child(int index) const override;
    int indexOfChild(const QAccessibleInterface* child) const override;

    /// Tells screen readers that the reading cursor has come to this cell.
    static void focusCell(Canvas& canvas, int table, Cell cell);

private:
    mutable QList<QAccessible::Id> tables_;
};

} // namespace qbqo
