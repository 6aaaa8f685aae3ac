#include "chart_widget.h"

#include "keys.h"
#include "ui/scene/speech.h"

#include <QMouseEvent>

namespace qbqo {

ChartWidget::ChartWidget(const QString& name, std::unique_ptr<ChartBody> body) : body_(std::move(body)) {
    setAccessibleName(name);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QWidget& drawing = body_->widget();
    drawing.setParent(this);
    drawing.setAttribute(Qt::WA_TransparentForMouseEvents);
    drawing.setFocusPolicy(Qt::NoFocus);
}

void ChartWidget::display(const Chart& shown) {
    shown_ = shown;
    setAccessibleDescription(spoken(describeChart(shown)));
    body_->display(shown);
}

QPointF ChartWidget::positionOf(QPointF value) const {
    const QRectF plot = body_->plotArea();
    return {plot.left() + shown_.x.fractionOf(value.x()) * plot.width(),
            plot.bottom() - shown_.y.fractionOf(value.y()) * plot.height()};
}

std::optional<double> ChartWidget::valueAt(QPointF position) const {
    const QRectF plot = body_->plotArea();
    if (!plot.contains(position))
        return std::nullopt;
    return shown_.x.least + (position.x() - plot.left()) / plot.width() * (shown_.x.most - shown_.x.least);
}

void ChartWidget::mouseMoveEvent(QMouseEvent* event) {
    if (const std::optional<double> x = valueAt(event->position()))
        emit hovered(*x, event->globalPosition().toPoint());
}

void ChartWidget::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<double> x = valueAt(event->position()))
        emit clicked(*x);
}

void ChartWidget::keyPressEvent(QKeyEvent* event) {
    const std::optional<Cell> arrow = arrowOf(*event, Key::Choose);
    if (arrow && arrow->column != 0)
        emit nudged(arrow->column);
    else
        event->ignore();
}

void ChartWidget::resizeEvent(QResizeEvent*) {
    body_->widget().resize(size());
}

} // namespace qbqo
