#include "export_commands.h"

#include "ui/document/command_line.h"
#include "ui/document/snippets.h"
#include "ui/formats/metadata.h"
#include "ui/formats/png.h"
#include "ui/system/files.h"
#include "ui/system/system.h"
#include "ui/teaching/slides.h"
#include "ui/window/dialogs/data_dialog.h"
#include "ui/window/dialogs/export_dialog.h"
#include "ui/window/dialogs/file_chooser.h"
#include "ui/window/dialogs/table_dialog.h"
#include "ui/window/dialogs/worksheet_dialog.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>

namespace qbqo {
namespace {

constexpr std::size_t maxClipboardBytes = std::size_t{64} << 20;

struct MadeFigure {
    const FigureFormat* format = nullptr;
    QByteArray bytes;
    Notes notes;
};

MadeFigure makeFigure(const std::vector<Snapshot>& known, const Contents& contents, const FigureFormat& format,
                      const Progress& progress) {
    const Figure figure = prepareFigure(contents, format, known, progress.part(0, 0.5));
    return {&format, figureBytes(figure, progress.part(0.5, 1)), figure.notes};
}

// Only a lone format goes as text too, since a slide program would paste the text before the picture.
void putOnClipboard(const std::vector<MadeFigure>& made) {
    auto* data = new QMimeData;
    for (const MadeFigure& one : made) {
        data->setData(one.format->mimeType, one.bytes);
        if (one.format->mimeType == "image/png") {
            data->setImageData(QImage::fromData(one.bytes));
            for (const QString& type : pngClipboardTypes())
                data->setData(type, one.bytes);
        }
        if (one.format->isText && made.size() == 1)
            data->setText(QString::fromUtf8(one.bytes));
    }
    QGuiApplication::clipboard()->setMimeData(data);
}

} // namespace

ExportCommands::ExportCommands(Workspace& workspace, Pages& pages) : workspace_(workspace), pages_(pages) {}

bool ExportCommands::hasMatrix() {
    if (workspace_.whyUnbuilt().isEmpty())
        return true;
    emit workspace_.problem(tr("The matrix is not built, so there is nothing to export yet."));
    emit lackedMatrix();
    return false;
}

bool ExportCommands::hasEveryMember() {
    const std::vector<Member>& members = workspace_.comparisonWorker().grid().members;
    const auto refused = std::ranges::find_if_not(members, &Member::isUsable);
    if (refused == members.end() || !workspace_.comparisonWorker().isAnswered() ||
        pages_.shownPlace().view == View::Sweep)
        return true;
    emit workspace_.problem(
        tr("%1 Take that value out of the comparison, and the rest can be exported.").arg(refused->problem));
    return false;
}

// While a build runs, the picture is still that of the recipe before.
Contents ExportCommands::shownContents() const {
    Contents contents = pages_.shownContents();
    if (contents.comparison.isEmpty())
        contents.recipe = workspace_.snapshot().recipe;
    return contents;
}

std::vector<Snapshot> ExportCommands::knownSnapshots() const {
    std::vector<Snapshot> known{workspace_.snapshot()};
    known.front().pool = pages_.weights->pool();
    if (const ComparisonWorker::Ready* ready = workspace_.comparisonWorker().ready())
        std::ranges::copy_if(ready->computed.snapshots(), std::back_inserter(known),
                             [](const Snapshot& compared) { return compared.branch != nullptr; });
    return known;
}

void ExportCommands::write(const QString& path, const std::function<void(const Sink&, const Progress&)>& produce) {
    writeAll({path},
             [produce](const QString&, const Sink& sink, const Progress& progress) { produce(sink, progress); });
}

void ExportCommands::writeAll(QStringList paths,
                              std::function<void(const QString&, const Sink&, const Progress&)> produce,
                              const QString& note) {
    paths.removeAll(QString());
    if (paths.isEmpty())
        return;
    workspace_.fileJobs().enqueue(
        tr("Writing"),
        [paths, produce = std::move(produce)](const Progress& progress) {
            QStringList names;
            writeFiles(paths, [&](const QString& path, const Sink& sink) {
                const Progress share = progress.step(static_cast<int>(names.size()), static_cast<int>(paths.size()));
                produce(path, sink, share);
                share.report(1); // The last chance to cancel and keep the old files.
                names << QFileInfo(path).fileName();
            });
            return names.join(tr(" and "));
        },
        [this, paths, note](const QString& names) {
            for (const QString& path : paths)
                emit wrote(path);
            emit succeeded(tr("Wrote %1").arg(names));
            if (!note.isEmpty())
                emit noted(note);
        });
}

void ExportCommands::copyText(std::function<QString(const Progress&)> make) {
    workspace_.fileJobs().enqueue(tr("Copying"), std::move(make), [this](const QString& text) {
        QGuiApplication::clipboard()->setText(text);
        emit succeeded(tr("Copied to the clipboard"));
    });
}

void ExportCommands::sendFigure(const std::vector<Snapshot>& known, const Contents& contents,
                                const FigureFormat& format, const QString& path) {
    if (path.isEmpty())
        copyAs(known, contents, {&format});
    else
        write(path, [known, contents, &format](const Sink& sink, const Progress& progress) {
            sink(viewOf(makeFigure(known, contents, format, progress).bytes));
        });
}

void ExportCommands::copyAs(const std::vector<Snapshot>& known, const Contents& contents,
                            const std::vector<const FigureFormat*>& formats) {
    const auto make = [=](const Progress& progress) {
        std::vector<MadeFigure> made;
        made.reserve(formats.size());
        for (const FigureFormat* format : formats)
            made.push_back(makeFigure(known, contents, *format,
                                      progress.step(static_cast<int>(made.size()), static_cast<int>(formats.size()))));
        return made;
    };
    workspace_.fileJobs().enqueue(tr("Copying"), make, [this](const std::vector<MadeFigure>& made) {
        putOnClipboard(made);
        emit succeeded(tr("Copied the figure to the clipboard"));
        if (!made.front().notes.empty())
            emit noted(qs(joined(made.front().notes, " ")));
    });
}

void ExportCommands::exportFigure() {
    if (!hasMatrix() || !hasEveryMember())
        return;
    const std::vector<Snapshot> known = knownSnapshots();
    ExportDialog dialog(known, shownContents(), &pages_);
    if (dialog.exec() != QDialog::Accepted)
        return;
    Document& document = workspace_.document();
    document.setLook(dialog.look().showing(document.look().place), tr("Change the figure's look"));
    sendFigure(known, dialog.contents(), dialog.format(), dialog.path());
}

void ExportCommands::copyFigure() {
    if (!hasMatrix() || !hasEveryMember())
        return;
    Contents contents = shownContents();
    Look& look = contents.look;
    const ViewKind& view = viewKind(look.place.view);
    if (view.isPaged) // One picture has no pages.
        look.place.view = View::Round;
    else if (view.shots)
        look.place.view = View::Step;
    look.bare = look.bare && usesOption(view, "bare") && contents.comparison.isEmpty();
    copyAs(knownSnapshots(), contents, {&formatWithExtension("png"), &formatWithExtension("svg")});
}

void ExportCommands::exportMatrix() {
    if (!hasMatrix())
        return;
    const Snapshot snapshot = workspace_.snapshot();
    DataDialog dialog(snapshot, &pages_);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const auto produce = [snapshot, which = dialog.which(), format = dialog.format().format](const Sink& sink,
                                                                                             const Progress& progress) {
        writeCheckedMatrix(snapshot.construction->bits(), snapshot.recipe, snapshot.verified, which, format, sink,
                           progress);
    };
    if (!dialog.path().isEmpty()) {
        write(dialog.path(), produce);
        return;
    }
    copyText([produce](const Progress& progress) {
        std::string text;
        produce(
            [&](std::string_view piece) {
                if (text.append(piece).size() > maxClipboardBytes)
                    throw WorkError(tr("This matrix is past the clipboard's limit of %1 MiB. Save it to a file.")
                                        .arg(maxClipboardBytes >> 20)
                                        .toStdString());
            },
            progress);
        return qs(text);
    });
}

void ExportCommands::exportCounts() {
    if (!hasMatrix())
        return;
    write(chooseFileToSave(&pages_, tr("Export Histogram Counts"), "weights.csv"),
          [csv = pages_.weights->countsCsv()](const Sink& sink, const Progress&) { sink(viewOf(csv)); });
}

void ExportCommands::exportTable() {
    if (!hasEveryMember())
        return;
    const Document& document = workspace_.document();
    TableDialog dialog(document.comparison(), pages_.shownPlace(), &pages_);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const auto make = [recipe = document.recipe(), comparison = document.comparison(), columns = dialog.columns(),
                       seeds = dialog.seeds(), layout = TableLayout{.setsMathematics = document.look().setsMathematics},
                       &format = dialog.format()](const Progress& progress) {
        return format.write(measureAll(recipe, comparison, columns, seeds, progress), layout);
    };
    if (dialog.path().isEmpty())
        copyText([make](const Progress& progress) { return QString::fromUtf8(make(progress)); });
    else
        write(dialog.path(), [make](const Sink& sink, const Progress& progress) { sink(viewOf(make(progress))); });
}

void ExportCommands::exportWorksheets() {
    WorksheetDialog dialog(&pages_);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const auto produce = [request = dialog.request(), keyPath = dialog.keyPath()](const QString& path, const Sink& sink,
                                                                                  const Progress& progress) {
        sink(viewOf(worksheetPdf(request, path == keyPath ? Sheet::Key : Sheet::Questions, progress)));
    };
    writeAll({dialog.path(), dialog.keyPath()}, produce, worksheetFontNote());
}

void ExportCommands::exportSlides(const Lesson& lesson) {
    const auto produce = [lesson, look = workspace_.document().own().look](const QString&, const Sink& sink,
                                                                           const Progress& progress) {
        sink(viewOf(slidesPdf(lesson, look, progress)));
    };
    writeAll({chooseFileToSave(&pages_, tr("Export Slides"), "lesson.pdf")}, produce,
             noteOnSlides(lesson, workspace_.document().own().look));
}

void ExportCommands::exportPage() {
    if (!hasMatrix())
        return;
    const QImage image = pages_.currentWidget()->grab().toImage();
    const QByteArray metadata = metadataFor(shownContents());
    write(chooseFileToSave(&pages_, tr("Export Page"), "page.png"),
          [=](const Sink& sink, const Progress& progress) { sink(viewOf(pngBytes(image, 0, metadata, progress))); });
}

void ExportCommands::copyCommandLine(Shell shell) {
    if (!hasEveryMember())
        return;
    copyText([contents = pages_.shownContents(), shell](const Progress&) { return commandLineFor(contents, shell); });
}

void ExportCommands::copyPython() {
    if (!hasMatrix())
        return;
    copyText([recipe = workspace_.snapshot().recipe, invertible = workspace_.snapshot().verified](const Progress&) {
        return pythonFor(recipe, invertible);
    });
}

} // namespace qbqo
