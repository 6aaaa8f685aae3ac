#include "pdf.h"
#include "format.h"
#include "metadata.h"
#include "pdf_file.h"
#include "ui/model/strings.h"
#include "ui/scene/paint.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QtMath>

namespace qbqo {

namespace {

struct PdfDevice {
    QBuffer buffer;
    QPdfWriter writer{&buffer};
    QPainter painter;

    void begin(QSizeF size) {
        const QSize sheet(qCeil(size.width()), qCeil(size.height()));
        buffer.open(QIODevice::WriteOnly);
        writer.setCreator("qbqo");
        writer.setResolution(72);
        writer.setPageLayout({QPageSize(sheet, "figure", QPageSize::ExactMatch), QPageLayout::Portrait, QMarginsF()});
        painter.begin(&writer);
        painter.translate(0, sheet.height() - size.height()); // The page is cut down from the top and the right.
    }
};

void checkPdfPages(const Figure& figure) {
    constexpr double mostPoints = 14'400;
    const QSizeF size = figure.pages.front().size;
    if (std::max(size.width(), size.height()) > mostPoints)
        refuseInput(tr("The page would be %1 × %2 pt, and Acrobat opens none past %3 pt a side. Choose a smaller "
                       "width, or a higher resolution for a width in px.")
                        .arg(qRound(size.width()))
                        .arg(qRound(size.height()))
                        .arg(mostPoints),
                    "width");
}

} // namespace

QByteArray pdfBytes(int pageCount, const std::function<Scene(int, const Progress&)>& makePage, int dpi,
                    const QByteArray& metadata, const Progress& progress) {
    auto canvas = std::make_unique<PdfDevice>();
    QSizeF size;
    try {
        for (int page = 0; page < pageCount; ++page) {
            const Progress share = progress.step(page, pageCount);
            const Scene scene = makePage(page, share.part(0, 0.5));
            size = scene.size;
            if (page == 0)
                canvas->begin(scene.size);
            else
                canvas->writer.newPage();
            paintScene(canvas->painter, scene, dpi, share.part(0.5, 1));
        }
        canvas->painter.end();
    } catch (const std::bad_alloc&) {
        // The painter's destructor would finish the file, run out of memory again, and so end the process.
        std::ignore = canvas.release();
        throw;
    }
    return finishPdf(canvas->buffer.data(), size, metadata); // Qt rounds pages to whole points, and takes no metadata.
}

QByteArray pdfBytes(const std::vector<Scene>& pages, int dpi, const QByteArray& metadata, const Progress& progress) {
    return pdfBytes(
        static_cast<int>(pages.size()), [&](int page, const Progress&) { return pages[page]; }, dpi, metadata,
        progress);
}

FigureFormat pdfFormat() {
    return {.extensions = {"pdf"},
            .title = "PDF",
            .mimeType = "application/pdf",
            .hasPages = true,
            .checkPages = checkPdfPages,
            .write =
                [](const Figure& figure, const Progress& progress) {
                    return pdfBytes(figure.pages, figure.dpi(), figure.metadata, progress);
                },
            .recognizes = [](const QByteArray& bytes) { return openingOf(bytes).startsWith("%PDF"); },
            .metadataIn = metadataOfPdf};
}

} // namespace qbqo
