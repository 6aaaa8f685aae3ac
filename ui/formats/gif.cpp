#include "format.h"
#include "indexed_image.h"
#include "ui/model/strings.h"
#include "ui/scene/paint.h"

#include <QHash>

#include <cgif.h>

namespace qbqo {
namespace {

// In hundredths of a second.
constexpr std::uint16_t roundDelay = 120;
constexpr std::uint16_t lastDelay = 300;

int appendToGif(void* bytes, const std::uint8_t* data, std::size_t size) noexcept {
    try {
        static_cast<QByteArray*>(bytes)->append(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
        return 0;
    } catch (const std::bad_alloc&) {
        return -1;
    }
}

QByteArray writeGif(const Figure& figure, const Progress& progress) {
    const QSize size = figure.pixels().expandedTo({1, 1});
    QByteArray bytes;
    CGIF_Config config{};
    config.attrFlags = CGIF_ATTR_IS_ANIMATED | CGIF_ATTR_NO_GLOBAL_TABLE;
    config.width = size.width();
    config.height = size.height();
    config.pWriteFn = appendToGif;
    config.pContext = &bytes;
    std::unique_ptr<CGIF, int (*)(CGIF*)> gif(cgif_newgif(&config), cgif_close);
    for (std::size_t page = 0; page < figure.pages.size() && gif; ++page) {
        progress.report(static_cast<double>(page) / static_cast<double>(figure.pages.size()));
        const QImage image = imageOf(figure.pages[page], size.width(), Qt::white).copy({{}, size});
        const QImage indexed = indexedImage(image);
        std::vector<std::uint8_t> palette;
        for (const QRgb colour : indexed.colorTable()) {
            for (const int channel : {qRed(colour), qGreen(colour), qBlue(colour)})
                palette.push_back(channel);
        }
        std::vector<std::uint8_t> pixels;
        for (int y = 0; y < size.height(); ++y)
            pixels.insert(pixels.end(), indexed.constScanLine(y), indexed.constScanLine(y) + size.width());
        CGIF_FrameConfig frame{};
        frame.attrFlags = CGIF_FRAME_ATTR_USE_LOCAL_TABLE;
        frame.pLocalPalette = palette.data();
        frame.numLocalPaletteEntries = indexed.colorCount();
        frame.pImageData = pixels.data();
        frame.delay = page + 1 < figure.pages.size() ? roundDelay : lastDelay;
        cgif_addframe(gif.get(), &frame); // A failure is kept, and cgif_close reports it.
    }
    if (!gif || cgif_close(gif.release()) != CGIF_OK)
        throw WorkError(tr("The GIF could not be encoded. Choose a smaller width.").toStdString());
    return bytes;
}

} // namespace

FigureFormat gifFormat() {
    return {
        .extensions = {"gif"},
        .title = "GIF",
        .mimeType = "image/gif",
        .medium = Medium::Pixels,
        .animates = true,
        .mostDefaultDpi = 150,
        .write = writeGif,
        .recognizes = [](const QByteArray& bytes) { return bytes.startsWith("GIF87a") || bytes.startsWith("GIF89a"); }};
}

} // namespace qbqo
