#include "format.h"
#include "metadata.h"
#include "pdf_file.h"
#include "ui/render/paint.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QtMath>

namespace qbqo {

namespace {

QByteArray writePdf(const Figure& figure, const Progress& progress) {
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

        if (page > 0)
            writer.newPage();
        paintScene(painter, figure.pages[page], figure.dpi(),
                   progress.step(static_cast<int>(page), static_cast<int>(figure.pages.size())));
    }
    painter.end();
    return finishPdf(buffer.data(), size, figure.metadata); // Qt rounds pages to whole points, and takes no metadata.
}

} // namespace

FigureFormat pdfFormat() {
    return {.extensions = {"pdf"},
            .title = "PDF",
            .mimeType = "application/pdf",
            .hasPages = true,
            .write = writePdf,
            .recognizes = [](const QByteArray& bytes) { return openingOf(bytes).startsWith("%PDF"); },
            .metadataIn = metadataOfPdf};
}

} // namespace qbqo
