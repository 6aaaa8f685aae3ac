#pragma once

#include "ui/document/contents.h"
#include "ui/views/view.h"

namespace qbqo {

struct FigureFormat;

/// A figure laid out for one format, and checked against that format's limits.
struct Figure {
    const FigureFormat* format = nullptr;
    Look look;
    std::vector<Scene> pages;
    /// Only of a film, whose pages are the frames at which it rests. Any thread may draw a frame.
    std::vector<Shot> shots;
    std::function<Scene(const Place&)> drawShot;

    QByteArray metadata;
    Notes notes;
    Snapshot source;           ///< With no matrix in it, for a comparison.
    std::vector<Chart> charts; ///< For a format of numbers.
    int boxes = 1;             ///< The compared matrices that have a box each.
    bool isBrief = false;      ///< Those had no room for all the parts of their view.

    int dpi() const { return look.resolution(); }
    int seconds() const;
    QSize pixels() const { return (pages.front().size * dpi() / pointsPerInch).toSize(); }
};

enum class Medium { Pixels, Vectors, Numbers };

/// One kind of file. Help, the export dialog, the clipboard, --from and the tests all read these rows.
struct FigureFormat {
    QStringList extensions; ///< The usual one first.
    QString title;
    QString mimeType;
    Medium medium = Medium::Vectors;
    bool isText = false;
    bool hasPages = false;
    bool animates = false;
    int mostDefaultDpi = std::numeric_limits<int>::max();
    /// The look options that make no difference to it.
    QStringList ignores;

    /// Both may be empty, and throw an InputError: the first before any work, and the second on the laid-out pages.
    std::function<void(const Contents&)> checkRequest;
    std::function<void(const Figure&)> checkPages;
    std::function<QByteArray(const Figure&, const Progress&)> write;

    /// Whether bytes start like such a file, and the metadata in them. The second is empty if it carries none.
    std::function<bool(const QByteArray&)> recognizes;
    std::function<QByteArray(const QByteArray&)> metadataIn;
};

FigureFormat pngFormat();
FigureFormat pdfFormat();
FigureFormat svgFormat();
FigureFormat epsFormat();
FigureFormat tiffFormat();
FigureFormat tikzFormat();
FigureFormat gifFormat();
FigureFormat csvFormat();

const std::vector<FigureFormat>& formatTable();

/// Throws an InputError that lists the extensions.
const FigureFormat& formatWithExtension(const QString& extension);

/// Why the format cannot hold the view; empty when it can.
QString mismatchOf(const FigureFormat& format, const ViewKind& view);

/// Throws an InputError for the option "format".
[[noreturn]] void refuseFormat(const QString& message);

} // namespace qbqo
