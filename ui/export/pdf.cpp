#include "figure_file.h"
#include "ui/document/metadata.h"
#include "ui/render/paint.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QtMath>

#include <qpdf/QPDF.hh>
#include <qpdf/QPDFWriter.hh>

namespace qbqo {
namespace {

QByteArray drawPages(const Figure& figure, const Progress& progress) {
    const QSizeF size = figure.pages.front().size;
    const QSize sheet(qCeil(size.width()), qCeil(size.height()));
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("qbqo");
    writer.setResolution(72);
    writer.setPageLayout({QPageSize(sheet, "figure", QPageSize::ExactMatch), QPageLayout::Portrait, QMarginsF()});
    QPainter painter(&writer);
    painter.translate(0, sheet.height() - size.height()); // The page is cut down from the top and the right.
    for (std::size_t page = 0; page < figure.pages.size(); ++page) {
        progress.report(static_cast<double>(page) / static_cast<double>(figure.pages.size()));
        if (page > 0)
            writer.newPage();
        paintScene(painter, figure.pages[page], figure.dpi);
    }
    painter.end();
    return buffer.data();
}

} // namespace

// Qt rounds pages to whole points and has no room for a recipe, so qpdf finishes the file.
QByteArray pdfBytes(const Figure& figure, const Progress& progress) {
    const QByteArray drawn = drawPages(figure, progress);
    const QSizeF size = figure.pages.front().size;
    QPDF pdf;
    pdf.processMemoryFile("figure", drawn.constData(), drawn.size());
    for (QPDFObjectHandle page : pdf.getAllPages()) {
        page.replaceKey("/MediaBox",
                        QPDFObjectHandle::newArray(QPDFObjectHandle::Rectangle(0, 0, size.width(), size.height())));
        for (const char* box : {"/CropBox", "/BleedBox", "/TrimBox", "/ArtBox"})
            page.removeKey(box);
    }
    QPDFObjectHandle info = pdf.getTrailer().getKey("/Info");
    info.replaceKey(pdfRecipeKey, QPDFObjectHandle::newString(figure.metadata.toStdString()));
    info.removeKey("/CreationDate"); // The same recipe then gives the same bytes.
    QPDFWriter writer(pdf);
    writer.setOutputMemory();
    writer.setDeterministicID(true);
    writer.write();
    const auto bytes = writer.getBufferSharedPointer();
    return {reinterpret_cast<const char*>(bytes->getBuffer()), static_cast<qsizetype>(bytes->getSize())};
}

} // namespace qbqo
