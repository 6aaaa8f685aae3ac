#pragma once

#include "ui/scene/scene.h"

#include <QWidget>

namespace qbqo {

/// The small copy of a finished round, on its way from one canvas down into the filmstrip. It lies over both.
class FallingCopy : public QWidget {
public:
    explicit FallingCopy(QWidget* parent);

    /// Both rectangles are in the parent's coordinates. It is hidden at either end of the way.
    void showBetween(const Cells& from, const QRectF& to, double share);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QImage picture_;
};

} // namespace qbqo
