#pragma once

#include "ui/render/scene.h"

#include <QChartView>

namespace qbqo {

/// Shows a Chart in Qt Charts.
class ChartView : public QChartView {
    Q_OBJECT

public:
    explicit ChartView(const QString& name);

    void display(const Chart& shown);

    /// Where a point of the data is drawn.
    QPointF positionOf(QPointF value) const;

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
    void paintEvent(QPaintEvent* event) override;

private:
    void rebuild();
    void layOutHeader();
    void addBars(const Series& series);
    void addPoints(const Series& series, QAbstractAxis* x, QAbstractAxis* y);
    std::optional<double> valueAt(QPointF position) const;

    Chart shown_;
    Scene header_;
    double em_ = 0;
};

} // namespace qbqo
