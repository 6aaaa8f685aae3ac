#pragma once

#include "ui/document/snapshot.h"
#include "ui/render/scene.h"

#include <QImage>

namespace qbqo {

enum class FigureFormat { Png, Pdf, Svg, Tikz, Gif };

/// In the order of FigureFormat.
QStringList figureExtensions();

/// Throws InputError for an extension that is not a figure's.
FigureFormat figureFormatOf(const QString& path);

/// A figure laid out for one format, and checked against that format's limits.
struct Figure {
    FigureFormat format = FigureFormat::Png;
    std::vector<Scene> pages;
    int dpi = 0;
    QString unit; ///< The one that the width was asked in.
    QByteArray metadata;
    Notes notes;
    Snapshot source;

    QSize pixels() const { return (pages.front().size * dpi / 72).toSize(); }
};

/// Throws InputError, before any long work where it can. `known` may be empty.
Figure prepareFigure(Contents contents, FigureFormat format, const Snapshot& known = {}, const Progress& progress = {});

QByteArray figureBytes(const Figure& figure, const Progress& progress = {});

/// The formats, one to a file.
QByteArray pngBytes(const QImage& image, const Progress& progress);
QByteArray pdfBytes(const Figure& figure, const Progress& progress);
QByteArray svgBytes(const Figure& figure, const Progress& progress);
QByteArray tikzBytes(const Figure& figure);
QByteArray gifBytes(const Figure& figure, const Progress& progress);

} // namespace qbqo
