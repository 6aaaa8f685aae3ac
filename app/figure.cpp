#include "comparison_options.h"
#include "options.h"
#include "terminal.h"
#include "ui/formats/figure_file.h"
#include "ui/system/files.h"

#include <QFileInfo>

namespace qbqo {
namespace {

const FigureFormat& formatOfPath(const QString& path) {
    return formatWithExtension(QFileInfo(path).suffix());
}

Exit figure(const QCommandLineParser& arguments) {
    const QStringList paths = outputsOf(arguments);
    std::ranges::for_each(paths, formatOfPath);
    const Contents asked = contentsOf(arguments, Use::Boxes);
    checkTypedPlace(arguments, asked);

    const Progress progress = terminalProgress();
    Snapshot known;
    Notes said;
    int written = 0;
    writeFiles(paths, [&](const QString& path, const Sink& sink) {
        const FigureFormat& format = formatOfPath(path);
        Contents contents = asked;
        if (format.animates && !arguments.isSet("view") && contents.look.place.view != View::Motion)
            contents.look.place.view = View::Slides;
        const Progress share = progress.step(written++, static_cast<int>(paths.size()));
        const Figure prepared = prepareFigure(contents, format, {known}, share.part(0, 0.7));
        for (const std::string& note : prepared.notes) {
            if (std::ranges::find(said, note) == said.end())
                warn(qs(said.emplace_back(note)));
        }
        sink(viewOf(figureBytes(prepared, share.part(0.7, 1))));
        known = prepared.source;
    });
    return Exit::Done;
}

} // namespace

Command figureCommand() {
    QStringList extensions;
    for (const FigureFormat& format : formatTable())
        extensions << format.extensions.front();
    return {"figure",
            "[recipe] [look] -o FILE",
            tr("Draws a figure. The extension picks the format: %1.").arg(extensions.join(", ")),
            (lookOptions() << outputOption()) + recipeOptions(),
            figure,
            Needs::Fonts};
}

} // namespace qbqo
