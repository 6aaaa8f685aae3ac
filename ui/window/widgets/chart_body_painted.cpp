#include "chart_body.h"
#include "theme.h"
#include "ui/scene/chart_drawing.h"
#include "ui/scene/paint.h"

#include <QPainter>
#include <QWidget>

namespace qbqo {
namespace {

class PaintedChartBody : public QWidget, public ChartBody {
public:
    QWidget& widget() override { return *this; }

    void display(const Chart& shown) override {
        shown_ = shown;
        update();
    }

    QRectF plotArea() const override {
        for (const Item& item : scene().items) {
            if (const auto* plot = std::get_if<Plot>(&item))
                return plot->rect;
        }
        return {};
    }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        painter.fillRect(rect(), currentInk().paper);
        paintScene(painter, scene());
    }

private:
    Scene scene() const {
        const double em = drawingEm(*this);
        const Style style{.font = {fontInfo().family(), em}, .ink = currentInk(), .pixel = 1 / devicePixelRatioF()};
        const QRectF area = QRectF(rect()).adjusted(em / 2, em / 2, -em, -em / 4);
        Scene drawn;
        if (shown_.series.empty())
            drawChartHeader(drawn, shown_, area.translated(0, area.height() / 2), style);
        else
            drawChart(drawn, shown_, area, style);
        return drawn;
    }

    Chart shown_;
};

} // namespace

std::unique_ptr<ChartBody> paintedChartBody() {
    return std::make_unique<PaintedChartBody>();
}

#ifndef QT_CHARTS_LIB
std::unique_ptr<ChartBody> usualChartBody() {
    return paintedChartBody();
}
#endif

} // namespace qbqo
