#include "format.h"
#include "ui/model/strings.h"
#include "ui/scene/paint.h"

#include <QBuffer>

#include <tiffio.h>

namespace qbqo {
namespace {

// Part of the file format: what the image's description starts with.
constexpr std::string_view descriptionPrefix = "qbqo:";

using TiffFile = std::unique_ptr<TIFF, void (*)(TIFF*)>;

QBuffer& bufferOf(thandle_t handle) {
    return *static_cast<QBuffer*>(handle);
}

tmsize_t readFromBuffer(thandle_t handle, void* data, tmsize_t size) {
    return bufferOf(handle).read(static_cast<char*>(data), size);
}

tmsize_t writeToBuffer(thandle_t handle, void* data, tmsize_t size) noexcept {
    try {
        return bufferOf(handle).write(static_cast<const char*>(data), size);
    } catch (const std::bad_alloc&) {
        return -1;
    }
}

toff_t seekInBuffer(thandle_t handle, toff_t offset, int whence) {
    QBuffer& buffer = bufferOf(handle);
    toff_t target = offset;
    if (whence != SEEK_SET)
        target += whence == SEEK_CUR ? buffer.pos() : buffer.size();
    const bool reachable = buffer.isWritable() || target <= static_cast<toff_t>(buffer.size());
    return reachable && buffer.seek(static_cast<qint64>(target)) ? target : static_cast<toff_t>(-1);
}

TiffFile openTiff(QBuffer& buffer) {
    TIFFSetErrorHandler(nullptr); // Failures are reported by return value, and need no second message.
    TIFFSetWarningHandler(nullptr);
    return {TIFFClientOpen(
                "figure", buffer.isWritable() ? "w" : "rm", &buffer, readFromBuffer, writeToBuffer, seekInBuffer,
                [](thandle_t) { return 0; }, [](thandle_t handle) -> toff_t { return bufferOf(handle).size(); },
                nullptr, nullptr),
            TIFFClose};
}

void describeImage(TIFF* tiff, QSize size, const Figure& figure) {
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, size.width());
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, size.height());
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, 3);
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, 8);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_RGB);
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, COMPRESSION_LZW);
    TIFFSetField(tiff, TIFFTAG_PREDICTOR, PREDICTOR_HORIZONTAL);
    TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, 64);
    TIFFSetField(tiff, TIFFTAG_XRESOLUTION, 1.0 * figure.dpi());
    TIFFSetField(tiff, TIFFTAG_YRESOLUTION, 1.0 * figure.dpi());
    TIFFSetField(tiff, TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
    TIFFSetField(tiff, TIFFTAG_SOFTWARE, "qbqo");
    TIFFSetField(tiff, TIFFTAG_IMAGEDESCRIPTION, concat(descriptionPrefix, viewOf(figure.metadata)).c_str());
}

QByteArray writeTiff(const Figure& figure, const Progress& progress) {
    QImage image =
        imageOf(figure.pages.front(), figure.pixels().width(), Qt::white).convertToFormat(QImage::Format_RGB888);
    QBuffer buffer;
    buffer.open(QIODevice::ReadWrite);
    TiffFile tiff = openTiff(buffer);
    bool written = tiff && !image.isNull();
    if (written)
        describeImage(tiff.get(), image.size(), figure);
    for (int y = 0; y < image.height() && written; ++y) {
        progress.report(1.0 * y / image.height());
        written = TIFFWriteScanline(tiff.get(), image.scanLine(y), y, 0) == 1;
    }
    if (!written || TIFFFlush(tiff.get()) != 1)
        throw std::bad_alloc(); // Nothing else can fail in a buffer.
    tiff.reset();
    return buffer.data();
}

QByteArray metadataInTiff(QByteArray bytes) {
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    const TiffFile tiff = openTiff(buffer);
    const char* description = nullptr;
    if (!tiff || TIFFGetField(tiff.get(), TIFFTAG_IMAGEDESCRIPTION, &description) != 1 ||
        !std::string_view(description).starts_with(descriptionPrefix))
        return {};
    return description + descriptionPrefix.size();
}

} // namespace

FigureFormat tiffFormat() {
    return {.extensions = {"tiff", "tif"},
            .title = "TIFF",
            .mimeType = "image/tiff",
            .medium = Medium::Pixels,
            .write = writeTiff,
            .recognizes =
                [](const QByteArray& bytes) {
                    return bytes.startsWith(QByteArrayView("II*\0", 4)) || bytes.startsWith(QByteArrayView("MM\0*", 4));
                },
            .metadataIn = metadataInTiff};
}

} // namespace qbqo
