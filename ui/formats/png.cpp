// Qt's writer spends most of a figure's time in zlib. A palette and libdeflate take a tenth of that.

#include "png.h"

#include "core/support/memory.h"
#include "deflate.h"
#include "format.h"
#include "indexed_image.h"
#include "metadata.h"
#include "ui/scene/paint.h"

#include <QMap>
#include <QtEndian>

#include <libdeflate.h>

namespace qbqo {
namespace {

constexpr auto pngSignature = "\x89PNG\r\n\x1A\n";

// A shade on the edge of a letter may move this far to get a place in the palette, which no eye can see.
constexpr int unseenShift = 3;

QByteArray bigEndian(quint32 value) {
    QByteArray bytes(4, Qt::Uninitialized);
    qToBigEndian(value, bytes.data());
    return bytes;
}

QByteArray pngChunk(const char* type, const QByteArray& data) {
    const QByteArray body = type + data;
    return bigEndian(data.size()) + body + bigEndian(libdeflate_crc32(0, body.constData(), body.size()));
}

// Each row is stored as its difference from the one above, which leaves mostly zeros.
QByteArray deflatedRows(const QImage& image, const Progress& progress) {
    constexpr char upFilter = 2;
    const qsizetype rowBytes = qsizetype{image.width()} * image.depth() / 8;
    const std::vector<uchar> nothing(rowBytes);
    const MemoryBlock rows = allocateBlock((rowBytes + 1) * image.height());
    char* out = static_cast<char*>(rows.get());
    for (int y = 0; y < image.height(); ++y) {
        progress.report(1.0 * y / image.height());
        const uchar* row = image.constScanLine(y);
        *out++ = upFilter;
        out = std::transform(row, row + rowBytes, y > 0 ? image.constScanLine(y - 1) : nothing.data(), out,
                             [](uchar own, uchar above) { return static_cast<char>(own - above); });
    }
    return deflated({static_cast<const char*>(rows.get()), out});
}

QByteArray pngKey(qsizetype part) {
    return part == 0 ? "qbqo" : "qbqo-" + QByteArray::number(part);
}

//   length  type  data  checksum        tEXt:  key 0 text
//     4      4     …       4            zTXt:  key 0 0 packed text
//                                       iTXt:  key 0 is-packed 0 language 0 name 0 text
QByteArray metadataInPng(const QByteArray& bytes) {
    constexpr qsizetype frameBytes = 12;
    QMap<QByteArray, QByteArray> pieces;
    qsizetype total = 0;
    for (qsizetype at = 8; at + frameBytes <= bytes.size();) {
        const qsizetype length =
            std::min<qsizetype>(qFromBigEndian<quint32>(bytes.constData() + at), bytes.size() - at - frameBytes);
        const QByteArray type = bytes.mid(at + 4, 4);
        const QByteArray data = type.endsWith("Xt") ? bytes.mid(at + 8, length) : QByteArray();
        at += length + frameBytes;
        qsizetype start = data.indexOf('\0') + 1;
        if (!data.startsWith(pngKey(0)) || start == 0)
            continue;
        const QByteArray key = data.left(start - 1);
        const bool isPacked = type == "zTXt" || (type == "iTXt" && data.mid(start, 1) == "\1");
        if (type == "iTXt")
            start = data.indexOf('\0', data.indexOf('\0', start + 2) + 1) + 1;
        if (type == "zTXt") // A byte names the method of packing.
            ++start;
        const QByteArray text = data.mid(start);
        pieces[key] = isPacked ? inflated(text, total) : text;
        total += pieces[key].size();
    }
    QByteArray metadata;
    for (int part = 0; pieces.contains(pngKey(part)); ++part)
        metadata += pieces.take(pngKey(part));
    return metadata;
}

QByteArray writePng(const Figure& figure, const Progress& progress) {
    return pngBytes(imageOf(figure.pages.front(), figure.pixels().width(), Qt::white), figure.dpi(), figure.metadata,
                    progress);
}

} // namespace

QByteArray pngBytes(const QImage& image, int dpi, const QByteArray& metadata, const Progress& progress) {
    progress.report(0);
    QImage stored = indexedImage(image.convertToFormat(QImage::Format_RGB32), unseenShift);
    const bool hasPalette = !stored.isNull();
    if (!hasPalette)
        stored = image.convertToFormat(QImage::Format_RGB888);
    if (stored.isNull())
        throw std::bad_alloc();

    constexpr char bitsPerSample = 8;
    const char colourType = hasPalette ? 3 : 2;
    QByteArray png = pngSignature + pngChunk("IHDR", bigEndian(image.width()) + bigEndian(image.height()) +
                                                         bitsPerSample + colourType + QByteArray(3, '\0'));
    QByteArray palette;
    for (const QRgb colour : stored.colorTable())
        palette += bigEndian(colour).mid(1);
    if (hasPalette)
        png += pngChunk("PLTE", palette);
    if (dpi > 0)
        png += pngChunk("pHYs", bigEndian(qRound(dpi * 1000 / millimetresPerInch)).repeated(2) + '\1');
    for (qsizetype part = 0; part * metadataPieceBytes < metadata.size(); ++part)
        png += pngChunk("zTXt", pngKey(part) + QByteArray(2, '\0') +
                                    deflated(metadata.mid(part * metadataPieceBytes, metadataPieceBytes)));

    const QByteArray data = deflatedRows(stored, progress.part(0.3, 0.6));
    constexpr qsizetype chunkBytes = 1 << 20;
    for (qsizetype start = 0; start < data.size(); start += chunkBytes)
        png += pngChunk("IDAT", data.mid(start, chunkBytes));
    return png + pngChunk("IEND", {});
}

FigureFormat pngFormat() {
    return {.extensions = {"png"},
            .title = "PNG",
            .mimeType = "image/png",
            .medium = Medium::Pixels,
            .write = writePng,
            .recognizes = [](const QByteArray& bytes) { return bytes.startsWith(pngSignature); },
            .metadataIn = metadataInPng};
}

} // namespace qbqo
