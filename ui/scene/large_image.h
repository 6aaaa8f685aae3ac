#pragma once

#include <QImage>

namespace qbqo {

/// An uninitialized image of 8 or 32 bits a pixel, on huge pages where the system has them. Mapping a figure's memory
/// page by page takes longer than drawing it. Throws when there is too little.
QImage largeImage(QSize size, QImage::Format format);

} // namespace qbqo
