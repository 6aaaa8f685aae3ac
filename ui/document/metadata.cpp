#include "metadata.h"

#include "core/support/errors.h"
#include "pdf_file.h"
#include "strings.h"

#include <QBuffer>
#include <QImageReader>
#include <QXmlStreamReader>

namespace qbqo {
namespace {

// libpng drops text chunks past 8 MB, and an imported matrix can be larger.
constexpr qsizetype pngChunkBytes = 4'000'000;

QString pngKey(qsizetype part) {
    return part == 0 ? QString("qbqo") : QString("qbqo-%1").arg(part);
}

QByteArray fromPng(QByteArray bytes) {
    QBuffer buffer(&bytes);
    const QImageReader reader(&buffer, "png");
    QByteArray metadata;
    for (int part = 0; !reader.text(pngKey(part)).isEmpty(); ++part)
        metadata += reader.text(pngKey(part)).toLatin1();
    return metadata;
}

QByteArray fromSvg(const QByteArray& bytes) {
    QXmlStreamReader reader(bytes);
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::StartElement &&
            reader.namespaceUri() == QLatin1String(svgRecipeNamespace))
            return reader.readElementText().toLatin1();
    }
    return {};
}

// The first characters that matter, whatever the encoding.
QByteArray opening(const QByteArray& bytes) {
    return bytes.left(256).removeIf([](char c) { return c <= ' ' || c > '~'; });
}

} // namespace

QByteArray metadataFor(const Contents& contents) {
    return documentBytes(contents).toBase64();
}

void attachMetadata(QImage& image, const QByteArray& metadata) {
    for (qsizetype part = 0; part * pngChunkBytes < metadata.size(); ++part)
        image.setText(pngKey(part), QString::fromLatin1(metadata.mid(part * pngChunkBytes, pngChunkBytes)));
}

bool mayHoldContents(const QByteArray& bytes) {
    const QByteArray start = opening(bytes);
    return bytes.startsWith("\x89PNG") || start.startsWith("%PDF") || start.startsWith('<') ||
           (start.startsWith("{\"") && bytes.left(1 << 16).replace('\0', "").contains("\"qbqo\""));
}

Contents readContents(const QByteArray& bytes) {
    const QByteArray start = opening(bytes);
    if (start.startsWith('{'))
        return parseDocument(bytes);
    if (!mayHoldContents(bytes))
        throw InputError(
            tr("This is not a qbqo document, nor a PNG, SVG or PDF figure. For a matrix, use check or Import.")
                .toStdString());
    const QByteArray metadata = start.startsWith("%PDF") ? metadataOfPdf(bytes)
                                : start.startsWith('<')  ? fromSvg(bytes)
                                                         : fromPng(bytes);
    if (metadata.isEmpty())
        throw InputError(tr("This figure carries no recipe: it is damaged, was not made by qbqo, or was saved again by "
                            "another program.")
                             .toStdString());
    return parseDocument(QByteArray::fromBase64(metadata));
}

} // namespace qbqo
