#pragma once

#include <QImage>

#include <span>

namespace qbqo {

/// Of an image with 32 bits to a pixel.
inline std::span<const QRgb> pixelsOfRow(const QImage& image, int y) {
    return {reinterpret_cast<const QRgb*>(image.constScanLine(y)), static_cast<std::size_t>(image.width())};
}

/// The image on 256 colours, of which the commonest are kept. So cells and paper keep their exact colours, and only
/// rarer shades, as on the edges of letters, move to their nearest. The result is null if one would have to move by
/// more than `tolerance` in any channel, or several times that for a shade of a few stray pixels.
QImage indexedImage(const QImage& image, int tolerance = 255);

} // namespace qbqo
