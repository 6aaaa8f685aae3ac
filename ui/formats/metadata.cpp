#include "metadata.h"

#include "format.h"
#include "ui/model/strings.h"

namespace qbqo {
namespace {

const FigureFormat* formatOfBytes(const QByteArray& bytes) {
    const auto found = std::ranges::find_if(
        formatTable(), [&](const FigureFormat& format) { return format.recognizes && format.recognizes(bytes); });
    return found == formatTable().end() ? nullptr : &*found;
}

} // namespace

QByteArray metadataFor(Contents contents) {
    contents.lesson = {};
    return documentBytes(contents).toBase64();
}

QByteArray openingOf(const QByteArray& bytes) {
    return bytes.left(256).removeIf([](char c) { return c <= ' ' || c > '~'; });
}

bool mayHoldContents(const QByteArray& bytes) {
    // Keys are sorted when written, but an editor may have put "format" last.
    const auto namesFormat = [](QByteArray part) { return part.replace('\0', "").contains("\"qbqo\""); };
    constexpr qsizetype reach = 1 << 16;
    return formatOfBytes(bytes) != nullptr ||
           (openingOf(bytes).startsWith("{\"") && (namesFormat(bytes.left(reach)) || namesFormat(bytes.right(reach))));
}

Contents readContents(const QByteArray& bytes) {
    if (openingOf(bytes).startsWith('{'))
        return parseDocument(bytes);
    const FigureFormat* format = formatOfBytes(bytes);
    if (format == nullptr)
        refuseInput(
            tr("This is not a qbqo document, nor a figure that carries one. For a matrix, use check or Import."));
    if (!format->metadataIn)
        refuseInput(tr("A %1 file carries no recipe, even when qbqo made it. Open the document, or a PNG, PDF, SVG, "
                       "EPS or TIFF of the same figure.")
                        .arg(format->title));
    const QByteArray metadata = format->metadataIn(bytes);
    if (metadata.isEmpty())
        refuseInput(tr("This figure carries no recipe: it is damaged, was not made by qbqo, or was saved again by "
                       "another program. Pictures of matrices are not read, so give a matrix as text."));
    return parseDocument(QByteArray::fromBase64(metadata));
}

} // namespace qbqo
