#include "icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QToolButton>

namespace qbqo {
namespace {

// On a square of 16 units about the origin. The backward glyphs are mirror images of the forward ones.
void drawGlyph(QPainter& painter, Glyph glyph, const QColor& colour) {
    painter.setPen(QPen(colour, 1.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (glyph == Glyph::First || glyph == Glyph::Back || glyph == Glyph::Reverse)
        painter.scale(-1, 1);
    const auto lines = [&](std::initializer_list<QPointF> points) { painter.drawPolyline(QPolygonF(QList(points))); };
    switch (glyph) {
    case Glyph::First:
    case Glyph::Last:
        lines({{4.5, -5}, {4.5, 5}});
        lines({{-4, -5}, {1, 0}, {-4, 5}});
        break;
    case Glyph::Back:
    case Glyph::Forward: lines({{-2, -5}, {3, 0}, {-2, 5}}); break;
    case Glyph::Reverse:
    case Glyph::Play:
        painter.setBrush(colour);
        painter.drawPolygon(QPolygonF({{-3.5, -5}, {5, 0}, {-3.5, 5}}));
        break;
    case Glyph::Pause:
        painter.fillRect(QRectF(-4.5, -5.5, 3, 11), colour);
        painter.fillRect(QRectF(1.5, -5.5, 3, 11), colour);
        break;
    case Glyph::Dice:
        painter.setPen(QPen(colour, 1));
        painter.drawRoundedRect(QRectF(-6.5, -6.5, 13, 13), 2.5, 2.5);
        for (const QPointF pip : {QPointF(-4, -4), {2, -4}, {-1, -1}, {-4, 2}, {2, 2}})
            painter.fillRect(QRectF(pip, QSizeF(2, 2)), colour);
        break;
    case Glyph::ZoomIn: lines({{0, -5}, {0, 5}}); [[fallthrough]];
    case Glyph::ZoomOut: lines({{-5, 0}, {5, 0}}); break;
    case Glyph::Fit:
        for (int corner = 0; corner < 4; ++corner) {
            lines({{2.5, -6}, {6, -6}, {6, -2.5}});
            painter.rotate(90);
        }
        break;
    case Glyph::Close:
        lines({{-4, -4}, {4, 4}});
        lines({{-4, 4}, {4, -4}});
        break;
    }
}

class GlyphEngine : public QIconEngine {
public:
    explicit GlyphEngine(Glyph glyph) : glyph_(glyph) {}

    QIconEngine* clone() const override { return new GlyphEngine(glyph_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State) override {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(QRectF(rect).center());
        painter->scale(rect.width() / 16.0, rect.height() / 16.0);
        const QPalette::ColorGroup group = mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active;
        drawGlyph(*painter, glyph_, QApplication::palette().color(group, QPalette::ButtonText));
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    Glyph glyph_;
};

} // namespace

QIcon iconOf(Glyph glyph) {
    return QIcon(new GlyphEngine(glyph));
}

QToolButton* iconButton(Glyph glyph, const QString& title) {
    auto* button = new QToolButton;
    button->setIcon(iconOf(glyph));
    button->setToolTip(title);
    button->setAccessibleName(title);
    return button;
}

QToolButton* closeButton(const QString& title) {
    QToolButton* button = iconButton(Glyph::Close, title);
    button->setAutoRaise(true);
    return button;
}

} // namespace qbqo
