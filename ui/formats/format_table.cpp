#include "format.h"
#include "ui/model/spellings.h"
#include "ui/model/strings.h"

namespace qbqo {

const std::vector<FigureFormat>& formatTable() {
    static const std::vector<FigureFormat> table{pngFormat(),  pdfFormat(),  svgFormat(), epsFormat(),
                                                 tiffFormat(), tikzFormat(), gifFormat(), csvFormat()};
    return table;
}

const FigureFormat& formatWithExtension(const QString& extension) {
    QStringList extensions;
    std::vector<const FigureFormat*> owners;
    for (const FigureFormat& format : formatTable()) {
        extensions += format.extensions;
        owners.resize(extensions.size(), &format);
    }
    return *owners[parseChoice(extension, extensions, tr("the file's extension"))];
}

QString mismatchOf(const FigureFormat& format, const ViewKind& view) {
    if (view.isPaged && !format.hasPages && !format.animates)
        return tr(
            "Slides have one page a round, so they need PDF or GIF. For one picture, choose the view round or rounds.");
    if (view.shots && !format.animates)
        return tr("The view %1 is a film, so it needs GIF. For one moment of it, choose the view step, with --at.")
            .arg(view.name);
    if (format.medium == Medium::Numbers && !view.charts)
        return tr("CSV holds the numbers behind a chart, and the view %1 has none. For the entries, export the matrix.")
            .arg(view.name);
    return {};
}

void refuseFormat(const QString& message) {
    refuseInput(message, "format");
}

} // namespace qbqo
