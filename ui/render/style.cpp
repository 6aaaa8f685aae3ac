#include "style.h"

#include <cmath>

namespace qbqo {

Ink Ink::light() {
    return {.paper = QColor(0xffffff),
            .text = QColor(0x1a1f29),
            .faint = QColor(0x5a6372),
            .rule = QColor(0xc5cad3),
            .wash = QColor(0xeff2f6),
            .zero = QColor(0xf4f6f9),
            .one = QColor(0x27334a),
            .selected = QColor(0x00a06a),
            .source = QColor(0xf08c00),
            .alarm = QColor(0xc81e3c),
            .good = QColor(0x11733f),
            .rows = QColor(0x5b8fd6),
            .columns = QColor(0x45ab9d)};
}

Ink Ink::print() {
    Ink ink = light();
    ink.text = ink.one = Qt::black;
    ink.zero = Qt::white;
    ink.faint = QColor(0x404040);
    return ink;
}

Ink Ink::dark() {
    return {.paper = QColor(0x1b1e25),
            .text = QColor(0xe8ebf0),
            .faint = QColor(0xa3acba),
            .rule = QColor(0x454c5a),
            .wash = QColor(0x272c36),
            .zero = QColor(0x252a33),
            .one = QColor(0xcfd8e6),
            .selected = QColor(0x2fd69b),
            .source = QColor(0xffa733),
            .alarm = QColor(0xff6b81),
            .good = QColor(0x5fd995),
            .rows = QColor(0x4f83cc),
            .columns = QColor(0x35968a)};
}

double Style::hairline() const {
    return std::max(pixel, snapped(std::max(0.3, font.size / 24)));
}

double Style::snapped(double length) const {
    return pixel > 0 ? std::round(length / pixel) * pixel : length;
}

QRectF Style::snapped(const QRectF& rect) const {
    return {QPointF(snapped(rect.left()), snapped(rect.top())), QPointF(snapped(rect.right()), snapped(rect.bottom()))};
}

QColor inkOn(const QColor& fill) {
    return 0.3 * fill.redF() + 0.59 * fill.greenF() + 0.11 * fill.blueF() > 0.52 ? Qt::black : Qt::white;
}

QColor blend(const QColor& from, const QColor& to, double fraction) {
    const auto mix = [&](int u, int v) { return qRound(u + fraction * (v - u)); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

} // namespace qbqo
