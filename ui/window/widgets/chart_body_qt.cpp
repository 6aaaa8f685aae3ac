#include "chart_body.h"

#include "theme.h"
#include "ui/scene/chart_drawing.h"
#include "ui/scene/paint.h"

#include <QBarSeries>
#include <QBarSet>
#include <QCategoryAxis>
#include <QChartView>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QScatterSeries>

namespace qbqo {
namespace {

QFont sized(QFont font, double pixels) {
    font.setPixelSize(qRound(pixels));
    return font;
}

// A value axis from 0 to 1 with labels of our own, which serves linear and logarithmic scales alike.
QAbstractAxis* axisFor(const Axis& axis, bool gridded, const QFont& font) {
    const Ink ink = currentInk();
    auto* shown = new QCategoryAxis;
    shown->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    shown->setStartValue(-1);
    for (const Tick& tick : axis.ticks)
        shown->append(tick.label.html(), axis.fractionOf(tick.value));
    shown->setTruncateLabels(false);
    shown->setLabelsFont(sized(font, 0.85 * font.pixelSize()));
    shown->setLabelsColor(ink.faint);
    shown->setTitleText(axis.title.html());
    shown->setTitleFont(font);
    shown->setTitleBrush(ink.text);
    shown->setLinePenColor(ink.faint);
    shown->setGridLineColor(blend(ink.rule, ink.paper, 0.4));
    shown->setGridLineVisible(gridded);
    return shown;
}

// Qt Charts has no triangle that points down.
QImage imageOfMarker(const Series& series, const Style& style, double pixelRatio) {
    const double em = style.font.size;
    Scene scene;
    drawSeries(scene, series, {{em / 2, em / 2}}, style);
    QImage image((QSizeF(em, em) * pixelRatio).toSize(), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.scale(pixelRatio, pixelRatio);
    paintScene(painter, scene);
    return image;
}

class QtChartsBody : public QChartView, public ChartBody {
public:
    QtChartsBody() {
        setRenderHint(QPainter::Antialiasing);
        setFrameShape(NoFrame);
        setViewportUpdateMode(FullViewportUpdate);
    }

    QWidget& widget() override { return *this; }
    void display(const Chart& shown) override;
    QRectF plotArea() const override { return chart()->plotArea(); }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void rebuild();
    void layOutHeader();
    void wrapUpwardTitle();
    void addBars(const Series& series);
    void addPoints(const Series& series, QAbstractAxis* x, QAbstractAxis* y);

    Chart shown_;
    Scene header_;
    double em_ = 0;
};

void QtChartsBody::display(const Chart& shown) {
    if (shown == shown_ && em_ == drawingEm(*this) && backgroundBrush() == currentInk().paper)
        return;
    shown_ = shown;
    rebuild();
}

void QtChartsBody::rebuild() {
    const Ink ink = currentInk();
    em_ = drawingEm(*this);
    const QFont type = sized(font(), em_);
    // Axes taken out of a chart can linger on screen, so it is replaced whole.
    const std::unique_ptr<QChart> old(chart());
    setChart(new QChart);
    setBackgroundBrush(ink.paper);
    chart()->setBackgroundVisible(false);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->hide();
    layOutHeader();
    if (shown_.series.empty())
        return;
    QAbstractAxis* x = axisFor(shown_.x, false, type);
    QAbstractAxis* y = axisFor(shown_.y, true, type);
    chart()->addAxis(x, Qt::AlignBottom);
    chart()->addAxis(y, Qt::AlignLeft);
    for (const Series& series : shown_.withStems().series) {
        if (series.mark == Mark::Bars)
            addBars(series);
        else
            addPoints(series, x, y);
    }
    x->setRange(0, 1);
    y->setRange(0, 1);
    wrapUpwardTitle();
}

// Qt's own legend cuts names short and cannot wrap, so the title and legend are those of the exported figure.
void QtChartsBody::layOutHeader() {
    header_ = {};
    const Style style{.font = {fontInfo().family(), 1.05 * em_}, .ink = currentInk(), .pixel = 1 / devicePixelRatioF()};
    const double top = shown_.series.empty() ? height() / 2.0 : em_ / 2;
    const double bottom = drawChartHeader(header_, shown_, {em_, top, width() - 2 * em_, 0}, style);
    chart()->setMargins({6, qRound(bottom), qRound(em_), 2});
}

// Qt would cut it short.
void QtChartsBody::wrapUpwardTitle() {
    constexpr double underThePlotEms = 4.5;
    const QList<QAbstractAxis*> axes = chart()->axes(Qt::Vertical);
    const double room = height() - chart()->margins().top() - underThePlotEms * em_;
    if (axes.isEmpty() || room < underThePlotEms * em_)
        return;
    QStringList lines;
    for (const Text& line : wrapped(shown_.y.title, {fontInfo().family(), em_}, room))
        lines << line.html();
    axes.front()->setTitleText("<center>" + lines.join("<br>") + "</center>");
}

void QtChartsBody::paintEvent(QPaintEvent* event) {
    QChartView::paintEvent(event);
    QPainter painter(viewport());
    paintScene(painter, header_);
}

// Qt puts bar i at x = i, so the bars get hidden axes of their own that line up with the visible ones.
void QtChartsBody::addBars(const Series& series) {
    QList<double> heights;
    for (const QPointF& point : series.points)
        heights << point.y();
    auto* set = new QBarSet(series.name.flat());
    set->append(heights);
    auto* bars = new QBarSeries;
    bars->append(set);
    bars->setBarWidth(series.barWidth / series.barStep);
    chart()->addSeries(bars);
    set->setBrush(series.colour);
    set->setPen(Qt::NoPen);
    const auto attach = [&](Qt::Alignment side, double least, double most) {
        auto* axis = new QValueAxis;
        axis->setVisible(false);
        chart()->addAxis(axis, side);
        bars->attachAxis(axis);
        axis->setRange(least, most);
    };
    const double first = series.points.front().x();
    attach(Qt::AlignTop, (shown_.x.least - first) / series.barStep, (shown_.x.most - first) / series.barStep);
    attach(Qt::AlignRight, shown_.y.least, shown_.y.most);
}

void QtChartsBody::addPoints(const Series& series, QAbstractAxis* x, QAbstractAxis* y) {
    const Style style{{{}, em_}};
    const double width = 1.3 * lineWidthOf(style);
    const double diameter = 2.2 * dotRadiusOf(series, style);
    QList<QPointF> points;
    for (const QPointF& point : series.points)
        points.append({shown_.x.fractionOf(point.x()), shown_.y.fractionOf(point.y())});
    const auto add = [&](QXYSeries* added, const QPen& pen) {
        added->replace(points);
        chart()->addSeries(added);
        added->setPen(pen);
        added->attachAxis(x);
        added->attachAxis(y);
    };
    if (series.hasLine()) {
        QPen pen(series.colour, width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
        if (const auto dashes = dashesOf(series))
            pen.setDashPattern({dashes->front(), dashes->back()});
        add(new QLineSeries, pen);
    }
    if (series.hasDots()) {
        auto* dots = new QScatterSeries;
        if (series.mark == Mark::Squares)
            dots->setMarkerShape(QScatterSeries::MarkerShapeRectangle);
        else
            dots->setMarkerShape(QScatterSeries::MarkerShapeCircle);
        dots->setMarkerSize(diameter);
        if (series.marker() == Marker::Ceiling || series.marker() == Marker::Floor) {
            dots->setLightMarker(imageOfMarker(series, style, devicePixelRatioF()));
            dots->setMarkerSize(style.font.size);
        }
        const bool isHollow = series.mark == Mark::Rings;
        add(dots, QPen(series.colour, isHollow ? width : 0.5));
        dots->setBrush(isHollow ? QColor(Qt::transparent) : series.colour);
    }
}

void QtChartsBody::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    if (em_ != drawingEm(*this))
        rebuild();
    else
        layOutHeader();
    wrapUpwardTitle();
}

} // namespace

std::unique_ptr<ChartBody> usualChartBody() {
    return std::make_unique<QtChartsBody>();
}

} // namespace qbqo
