#include "chart_widget.h"

#include "ui/scene/speech.h"

#include <QMouseEvent>

namespace qbqo {

ChartView::ChartView(const QString& name, std::unique_ptr<ChartBody> body) : body_(std::move(body)) {
    setAccessibleName(name);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QWidget& drawing = body_->widget();
    drawing.setParent(this);
    drawing.setAttribute(Qt::WA_TransparentForMouseEvents);
    drawing.setFocusPolicy(Qt::NoFocus);
}

void ChartView::display(const Chart& shown) {
    shown_ = shown;
    setAccessibleDescription(spoken(describeChart(shown)));
    body_->display(shown);
}

QPointF ChartView::positionOf(QPointF value) const {
    const QRectF plot = body_->plotArea();
    return {plot.left() + shown_.x.fractionOf(value.x()) * plot.width(),
            plot.bottom() - shown_.y.fractionOf(value.y()) * plot.height()};
}

std::optional<double> ChartView::valueAt(QPointF position) const {
    const QRectF plot = body_->plotArea();
    if (!plot.contains(position))
        return std::nullopt;
    return shown_.x.least + (position.x() - plot.left()) / plot.width() * (shown_.x.most - shown_.x.least);
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
    if (const std::optional<double> x = valueAt(event->position()))
        emit hovered(*x, event->globalPosition().toPoint());
}

void ChartView::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<double> x = valueAt(event->position()))
        emit clicked(*x);
}

void ChartView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)
        emit nudged(event->key() == Qt::Key_Left ? -1 : 1);
    else
        event->ignore();
}

void ChartView::resizeEvent(QResizeEvent*) {
    body_->widget().resize(size());
}

} // namespace qbqo
