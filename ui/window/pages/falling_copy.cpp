#include "falling_copy.h"

#include "ui/scene/cells.h"
#include "ui/scene/motion.h"

#include <QPainter>

namespace qbqo {

FallingCopy::FallingCopy(QWidget* parent) : QWidget(parent) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setAttribute(Qt::WA_OpaquePaintEvent);
    hide();
}

void FallingCopy::showBetween(const Cells& from, const QRectF& to, double share) {
    if (!isUnderWay(share)) {
        hide();
        return;
    }
    if (isHidden())
        picture_ = rasterize(from, (from.rect.size() * devicePixelRatioF()).toSize());
    const QRectF start(QPointF(from.rect.center().x() - to.width() / 2, from.rect.bottom()), to.size());
    setGeometry(between(start, to, eased(share)).toRect());
    show();
    raise();
}

void FallingCopy::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(rect(), picture_);
    painter.setPen(palette().color(QPalette::Mid));
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

} // namespace qbqo
