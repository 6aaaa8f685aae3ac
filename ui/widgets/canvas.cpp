#include "canvas.h"

#include "theme.h"
#include "ui/document/files.h"
#include "ui/render/paint.h"

#include <QMouseEvent>
#include <QPainter>

namespace qbqo {

Canvas::Canvas(Workspace& workspace, const QString& name, Drawer drawer)
    : workspace_(workspace), drawer_(std::move(drawer)) {
    setAccessibleName(name);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    fade_.setStartValue(1.0);
    fade_.setEndValue(0.0);
    fade_.setDuration(180);
    connect(&fade_, &QVariantAnimation::valueChanged, this, qOverload<>(&QWidget::update));
    connect(&fade_, &QVariantAnimation::finished, this, [this] { fading_ = {}; });
    connect(&workspace, &Workspace::snapshotChanged, this, qOverload<>(&QWidget::update));
    connect(&workspace, &Workspace::selectionChanged, this, qOverload<>(&QWidget::update));
}

void Canvas::beginFade() {
    if (fade_.state() == QAbstractAnimation::Running) { // Steps that come faster than the fade just cut.
        fading_ = {};
    } else if (isVisible()) {
        fading_ = grab();
        fade_.start();
    }
}

void Canvas::paintEvent(QPaintEvent*) {
    const Look& look = workspace_.document().look();
    const Style style{{fontInfo().family(), 1.0 * drawingEm(*this)},
                      currentInk(),
                      look.palette,
                      look.notation,
                      {},
                      1 / devicePixelRatioF(),
                      0.15};
    QPainter painter(this);
    painter.fillRect(rect(), style.ink.paper);
    try {
        Scene scene;
        const double margin = 0.6 * style.font.size;
        drawer_(scene, QRectF(rect()).adjusted(margin, margin / 2, -margin, -margin / 2), style);
        if (hasFocus() && showsFocus_)
            scene.outline(rect().adjusted(2, 2, -2, -2), palette().color(QPalette::Highlight), 2);
        paintScene(painter, scene);
    } catch (const std::bad_alloc& error) { // Nothing may be thrown through Qt's event loop.
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, messageOf(error));
    }
    if (!fading_.isNull()) {
        painter.setOpacity(fade_.currentValue().toDouble());
        painter.drawPixmap(0, 0, fading_);
    }
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        emit pressed(event->position());
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    emit hovered(event->position());
}

void Canvas::leaveEvent(QEvent*) {
    emit hovered({-1, -1});
}

void Canvas::focusInEvent(QFocusEvent* event) {
    showsFocus_ = event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
    update();
}

} // namespace qbqo
