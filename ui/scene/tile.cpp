#include "tile.h"

#include "motion.h"

namespace qbqo {

Tile Tile::scaled(double factor) const {
    return between({{rect.center(), QSizeF(0, 0)}, 0}, *this, factor);
}

Tile between(const Tile& from, const Tile& to, double share) {
    return {between(from.rect, to.rect, share), between(from.textSize, to.textSize, share)};
}

void drawTile(Scene& scene, const TileFace& face, const Tile& tile, const Style& style) {
    constexpr double leastInsetHairs = 6;
    constexpr double leastTextEms = 0.2;
    const QRectF& rect = tile.rect;
    const double shorterSide = std::min(rect.width(), rect.height());
    if (shorterSide <= 0)
        return;
    const double inset = shorterSide >= leastInsetHairs * style.hairline() ? style.hairline() : 0;
    if (face.fill.isValid())
        scene.fill(style.snapped(rect).adjusted(inset, inset, -inset, -inset), face.fill);
    const bool plainGround = !face.fill.isValid() || face.fill == style.ink.wash;
    const QColor ink = plainGround ? style.ink.text : inkOn(face.fill);
    if (tile.textSize >= leastTextEms * style.font.size)
        scene.write(face.text, rect.center(), {style.font.family, tile.textSize}, ink, Align::Centre);
    if (face.crossed) {
        const QPointF reach = QPointF(1, -1) * 0.36 * shorterSide;
        const QColor colour = plainGround ? style.ink.alarm : ink;
        scene.line(rect.center() - reach, rect.center() + reach, colour, std::max(tile.textSize, shorterSide / 2) / 8);
    }
}

} // namespace qbqo
