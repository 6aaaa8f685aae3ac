#pragma once

#include "chart_body.h"

#include <QWidget>

namespace qbqo {

/// Shows a Chart, and tells where on it the pointer is.
class ChartWidget : public QWidget {
    Q_OBJECT

public:
    explicit ChartWidget(const QString& name, std::unique_ptr<ChartBody> body = usualChartBody());

    void display(const Chart& shown);

    /// Where a point of the data is drawn.
    QPointF positionOf(QPointF value) const;

    /// Along the x axis; empty outside the plot.
    std::optional<double> valueAt(QPointF position) const;

signals:
    /// With the value along the x axis.
    void hovered(double x, QPoint screenPosition);
    void clicked(double x);

    /// The left and right arrow keys.
    void nudged(int direction);

protected:
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    std::unique_ptr<ChartBody> body_;
    Chart shown_;
};

} // namespace qbqo
