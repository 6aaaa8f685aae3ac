#pragma once

#include <QImage>

namespace qbqo {

/// The image on its 256 commonest colours. So cells and paper keep their exact colours, and only the rarest shades,
/// on the edges of letters, move to their nearest. The result is null if one would move by more than `tolerance`
/// in any channel.
QImage indexedImage(const QImage& image, int tolerance = 255);

} // namespace qbqo
