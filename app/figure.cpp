#include "options.h"
#include "terminal.h"
#include "ui/document/files.h"
#include "ui/export/figure_file.h"

namespace qbqo {
namespace {

Exit figure(const QCommandLineParser& arguments) {
    const QString path = outputOf(arguments);
    const FigureFormat format = figureFormatOf(path);
    const Contents contents = contentsOf(arguments);
    if (format == FigureFormat::Gif && arguments.isSet("view") && !showsRounds(contents.look.view))
        throw InputError(
            tr("A GIF always animates the rounds. Leave --view out, or choose another format.").toStdString());
    const Progress progress = terminalProgress();
    writeFile(path, [&](const Sink& sink) {
        const Figure prepared = prepareFigure(contents, format, {}, progress.part(0, 0.7));
        printNotes(prepared.notes);
        sink(viewOf(figureBytes(prepared, progress.part(0.7, 1))));
    });
    return Exit::Done;
}

} // namespace

Command figureCommand() {
    return {"figure",
            "[recipe] [look] -o FILE",
            tr("Draws a figure. The extension picks the format: png, pdf, svg, tex or gif."),
            (lookOptions() << outputOption()) + recipeOptions(),
            figure,
            Needs::Fonts};
}

} // namespace qbqo
