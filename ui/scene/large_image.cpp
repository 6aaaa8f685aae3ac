#include "large_image.h"

#include "core/support/memory.h"

#include <cassert>

namespace qbqo {

QImage largeImage(QSize size, QImage::Format format) {
    const qsizetype bytesPerPixel = QImage::toPixelFormat(format).bitsPerPixel() / 8;
    assert(bytesPerPixel == 1 || bytesPerPixel == 4);
    const qsizetype bytesPerLine = (size.width() * bytesPerPixel + 3) / 4 * 4;
    auto owner = std::make_unique<MemoryBlock>(allocateBlock(bytesPerLine * size.height()));
    auto* pixels = static_cast<uchar*>(owner->get());
    const auto release = [](void* block) { delete static_cast<MemoryBlock*>(block); };
    QImage image(pixels, size.width(), size.height(), bytesPerLine, format, release, owner.get());
    if (image.isNull())
        throw std::bad_alloc();
    std::ignore = owner.release();
    return image;
}

} // namespace qbqo
