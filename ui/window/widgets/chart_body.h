#pragma once

#include "ui/scene/chart.h"

#include <QRectF>

#include <memory>

class QWidget;

namespace qbqo {

/// What draws a ChartWidget's chart. The widget itself takes the pointer and the keys.
class ChartBody {
public:
    virtual ~ChartBody() = default;

    virtual QWidget& widget() = 0;
    virtual void display(const Chart& shown) = 0;

    /// Inside the axes.
    virtual QRectF plotArea() const = 0;
};

/// On the painter of the exported figures.
std::unique_ptr<ChartBody> paintedChartBody();

/// On Qt Charts, unless the program is built without it.
std::unique_ptr<ChartBody> usualChartBody();

} // namespace qbqo
