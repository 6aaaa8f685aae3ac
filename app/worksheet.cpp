#include "ui/teaching/worksheet.h"

#include "command.h"
#include "options.h"
#include "terminal.h"
#include "ui/model/spellings.h"
#include "ui/model/strings.h"
#include "ui/system/files.h"

namespace qbqo {
namespace {

QStringList paperNames() {
    QStringList names;
    for (const Paper& paper : papers())
        names << paper.name;
    return names;
}

Exit writeWorksheets(const QCommandLineParser& arguments) {
    const auto number = [&](const char* name, std::int64_t least, std::int64_t most) {
        return parseWholeNumber(arguments.value(name).toStdString(), least, most, name);
    };
    const WorksheetRequest request{static_cast<std::uint32_t>(number("seed", 0, UINT32_MAX)),
                                   static_cast<int>(number("copies", 1, maxWorksheetCopies)),
                                   papers()[parseChoice(arguments.value("paper"), paperNames(), "--paper")]};
    QStringList paths = outputsOf(arguments);
    std::ranges::for_each(paths, checkPdfPath);
    const QString keyPath = arguments.value("answers");
    if (arguments.isSet("answers")) {
        checkPdfPath(keyPath);
        if (std::ranges::any_of(paths, [&](const QString& path) { return isSameFile(path, keyPath); }))
            refuseInput(tr("The key would overwrite the worksheets. Give --answers another file."));
        paths << keyPath;
    }

    const Progress progress = terminalProgress();
    writeFiles(paths, [&](const QString& path, const Sink& sink) {
        const Sheet sheet = path == keyPath ? Sheet::Key : Sheet::Questions;
        const Progress share = progress.step(static_cast<int>(paths.indexOf(path)), static_cast<int>(paths.size()));
        sink(viewOf(worksheetPdf(request, sheet, share)));
    });
    if (const QString note = worksheetFontNote(); !note.isEmpty())
        warn(note);
    return Exit::Done;
}

} // namespace

Command worksheetCommand() {
    return {"worksheet",
            "[--seed S] [--copies N] [--paper P] -o FILE.pdf [--answers FILE.pdf]",
            tr("Writes exercises to print, a different copy for each student, and their key."),
            {{"seed", tr("The first copy's seed; the others count up from it (1)."), "S", "1"},
             {"copies", tr("1 to %1 (1).").arg(maxWorksheetCopies), "N", "1"},
             {"paper", tr("%1 (a4).").arg(paperNames().join(tr(" or "))), "P", "a4"},
             outputOption(),
             {"answers", tr("A file for the key."), "FILE"}},
            writeWorksheets,
            Needs::Fonts};
}

} // namespace qbqo
