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
            .columns = QColor(0x45ab9d),
            .reference = QColor(0xc81e3c)};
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
            .columns = QColor(0x35968a),
            .reference = QColor(0xff6b81)};
}

Ink Ink::following(const Palette& palette) const {
    // Moves a colour towards the paper or the text, until its grey lies this share of the way between them.
    const auto toned = [&](const QColor& colour, double share) {
        const double wanted = greyOf(paper) + share * (greyOf(text) - greyOf(paper));
        const bool tooFaint = std::abs(greyOf(colour) - greyOf(paper)) < std::abs(wanted - greyOf(paper));
        const QColor end = tooFaint ? text : paper;
        return blend(colour, end, (wanted - greyOf(colour)) / (greyOf(end) - greyOf(colour)));
    };
    const auto& [a, b, c, d] = palette;
    Ink ink = *this;
    ink.rows = toned(c, 0.47);
    ink.columns = toned(a, 0.33);
    ink.reference = toned(a, 0.68);
    if (isAllGrey(palette)) {
        for (QColor* colour :
             {&ink.text, &ink.faint, &ink.rule, &ink.wash, &ink.rows, &ink.columns, &ink.reference, &ink.good})
            *colour = QColor::fromHslF(0, 0, static_cast<float>(greyOf(*colour)));
        ink.selected = blend(paper, text, 0.58);
        ink.source = blend(paper, text, 0.3);
        ink.alarm = blend(paper, text, 0.72);
    }
    return ink;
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

double greyOf(const QColor& colour) {
    return 0.3 * colour.redF() + 0.59 * colour.greenF() + 0.11 * colour.blueF();
}

bool isAllGrey(const Palette& palette) {
    return std::ranges::all_of(palette,
                               [](const QColor& colour) { return colour.isValid() && colour.hsvSaturation() == 0; });
}

QColor inkOn(const QColor& fill) {
    return greyOf(fill) > 0.52 ? Qt::black : Qt::white;
}

QColor blend(const QColor& from, const QColor& to, double fraction) {
    const auto mix = [&](int u, int v) { return qRound(u + fraction * (v - u)); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

} // namespace qbqo
