#include "figure_file.h"

#include "tex_text.h"
#include "ui/document/metadata.h"
#include "ui/document/strings.h"
#include "ui/render/cells.h"
#include "ui/render/figure.h"
#include "ui/render/paint.h"

#include <QFileInfo>
#include <QFontMetrics>

namespace qbqo {
namespace {

constexpr int maxPixelSide = 16384;
constexpr qint64 maxPixels = qint64{8192} * 8192;
constexpr int gifDpi = 150;
constexpr int maxTikzSize = 256;
constexpr qsizetype maxTikzRectangles = 40000;
constexpr double maxTikzPoints = 16000;

[[noreturn]] void refuse(const QString& message) {
    throw InputError(message.toStdString(), "format");
}

void checkPixels(QSize pixels) {
    if (std::max(pixels.width(), pixels.height()) > maxPixelSide ||
        qint64{pixels.width()} * pixels.height() > maxPixels)
        refuse(tr("The image would be at least %1 × %2 pixels; the limit is %3 a side and 8192 × 8192 in all. "
                  "Choose a smaller width or resolution, or PDF.")
                   .arg(pixels.width())
                   .arg(pixels.height())
                   .arg(maxPixelSide));
}

void checkForTex(const Scene& scene) {
    qsizetype rectangles = 0;
    bool fits = scene.size.height() <= maxTikzPoints;
    for (const Item& item : scene.items) {
        if (const auto* cells = std::get_if<Cells>(&item); cells != nullptr && fits) {
            fits = cells->picture->size() <= maxTikzSize;
            rectangles += fits ? mergedOnes(*cells).size() : 0;
        } else if (const auto* label = std::get_if<Label>(&item)) {
            texOf(label->text); // Refuses what pdflatex cannot set.
        }
    }
    if (!fits || rectangles > maxTikzRectangles)
        refuse(tr("This figure is too large for TeX, which has room for two full matrices of n = %1. "
                  "Export it as PDF, and use \\includegraphics.")
                   .arg(maxTikzSize));
}

void noteMissingGlyphs(const QString& caption, Notes& notes) {
    const QFontMetrics metrics(referenceFont("Liberation Serif", {}));
    for (const char32_t character : caption.toUcs4()) {
        if (QChar::isPrint(character) && !QChar::isSpace(character) && !metrics.inFontUcs4(character)) {
            notes.push_back(tr("No installed font has \"%1\", so the caption shows a box there.")
                                .arg(QString::fromUcs4(&character, 1))
                                .toStdString());
            return;
        }
    }
}

} // namespace

QStringList figureExtensions() {
    return {"png", "pdf", "svg", "tex", "gif"};
}

FigureFormat figureFormatOf(const QString& path) {
    const QString extension = QFileInfo(path).suffix().toLower();
    return extension == "tikz"
               ? FigureFormat::Tikz
               : static_cast<FigureFormat>(parseChoice(extension, figureExtensions(), tr("the file's extension")));
}

Figure prepareFigure(Contents contents, FigureFormat format, const Snapshot& known, const Progress& progress) {
    Figure figure{.format = format, .unit = contents.look.width.unit, .metadata = metadataFor(contents)};
    Look& look = contents.look;
    if (format == FigureFormat::Gif) {
        look.view = View::Slides;
        look.dpi = look.dpi.value_or(std::min(gifDpi, look.resolution()));
    } else if (look.view == View::Slides && format != FigureFormat::Pdf) {
        refuse(tr("Slides have one page a round, so they need PDF or GIF. For one picture, choose the view round or "
                  "rounds."));
    }
    figure.dpi = look.resolution();
    const bool raster = format == FigureFormat::Png || format == FigureFormat::Gif;
    if (raster)
        checkPixels({qRound(look.widthInPoints() * figure.dpi / 72), 1});
    figure.source = snapshotFor(contents, known, progress);
    figure.pages = layOutFigure(figure.source, look, raster ? 72.0 / figure.dpi : 0);
    if (raster)
        checkPixels(figure.pixels());
    if (format == FigureFormat::Tikz)
        checkForTex(figure.pages.front());
    else if (!look.bare)
        noteMissingGlyphs(look.caption, figure.notes);

    if (!figure.source.verified && (look.view == View::Pair || look.view == View::Inverse))
        figure.notes.push_back(
            tr("The matrix of c and d is no inverse here. %1").arg(explainFailure(figure.source)).toStdString());

    const int across = static_cast<int>(figure.pages.front().items.size()) * contents.recipe.blueprint.n;
    if (const int width = figure.pixels().width(); raster && look.bare && width > across && width % across != 0)
        figure.notes.push_back(
            tr("%1 cells do not divide %2 pixels, so cells differ by a pixel. A width of %3px makes them even.")
                .arg(across)
                .arg(width)
                .arg(width / across * across)
                .toStdString());
    return figure;
}

QByteArray figureBytes(const Figure& figure, const Progress& progress) {
    switch (figure.format) {
    case FigureFormat::Pdf: return pdfBytes(figure, progress);
    case FigureFormat::Svg: return svgBytes(figure, progress);
    case FigureFormat::Tikz: return tikzBytes(figure);
    case FigureFormat::Gif: return gifBytes(figure, progress);
    case FigureFormat::Png: break;
    }
    QImage image = imageOf(figure.pages.front(), figure.pixels().width(), Qt::white);
    image.setDotsPerMeterX(qRound(figure.dpi / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    attachMetadata(image, figure.metadata);
    return pngBytes(image, progress);
}

} // namespace qbqo
