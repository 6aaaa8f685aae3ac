#include "export_commands.h"

#include "ui/dialogs/data_dialog.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/dialogs/file_chooser.h"
#include "ui/document/files.h"
#include "ui/document/metadata.h"
#include "ui/document/snippets.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>

namespace qbqo {
namespace {

constexpr std::size_t maxClipboardBytes = std::size_t{64} << 20;

void putOnClipboard(const QByteArray& bytes, FigureFormat format) {
    const QStringList types{"image/png", "application/pdf", "image/svg+xml", "text/x-tex", "image/gif"};
    auto* data = new QMimeData;
    data->setData(types.at(static_cast<int>(format)), bytes);
    if (format == FigureFormat::Png)
        data->setImageData(QImage::fromData(bytes));
    else if (format == FigureFormat::Svg || format == FigureFormat::Tikz)
        data->setText(QString::fromUtf8(bytes));
    QGuiApplication::clipboard()->setMimeData(data);
}

} // namespace

ExportCommands::ExportCommands(Workspace& workspace, Pages& pages) : workspace_(workspace), pages_(pages) {}

Snapshot ExportCommands::snapshotWithPool() const {
    Snapshot snapshot = workspace_.snapshot();
    snapshot.pool = pages_.weights->pool();
    return snapshot;
}

void ExportCommands::write(const QString& path, std::function<void(const Sink&, const Progress&)> produce) {
    if (path.isEmpty())
        return;
    workspace_.fileJobs().enqueue(
        tr("Writing"),
        [path, produce = std::move(produce)](const Progress& progress) {
            writeFile(path, [&](const Sink& sink) {
                produce(sink, progress);
                progress.report(1); // The last chance to cancel and keep the old file.
            });
            return QFileInfo(path).fileName();
        },
        [this](const QString& name) { emit succeeded(tr("Wrote %1").arg(name)); });
}

void ExportCommands::copyText(std::function<QString(const Progress&)> make) {
    workspace_.fileJobs().enqueue(tr("Copying"), std::move(make), [this](const QString& text) {
        QGuiApplication::clipboard()->setText(text);
        emit succeeded(tr("Copied to the clipboard"));
    });
}

void ExportCommands::sendFigure(const Snapshot& snapshot, const Look& look, FigureFormat format, const QString& path) {
    const auto draw = [=](const Progress& progress) {
        return figureBytes(prepareFigure({snapshot.recipe, look}, format, snapshot, progress.part(0, 0.5)),
                           progress.part(0.5, 1));
    };
    if (!path.isEmpty()) {
        write(path, [draw](const Sink& sink, const Progress& progress) { sink(viewOf(draw(progress))); });
        return;
    }
    workspace_.fileJobs().enqueue(tr("Copying"), draw, [this, format](const QByteArray& bytes) {
        putOnClipboard(bytes, format);
        emit succeeded(tr("Copied the figure to the clipboard"));
    });
}

void ExportCommands::exportFigure() {
    const Snapshot snapshot = snapshotWithPool();
    ExportDialog dialog(snapshot, pages_.shownLook(), &pages_);
    if (dialog.exec() != QDialog::Accepted)
        return;
    Document& document = workspace_.document();
    document.setLook(dialog.look().showing(document.look()), tr("Change the figure's look"));
    sendFigure(snapshot, dialog.look(), dialog.format(), dialog.path());
}

void ExportCommands::copyFigure() {
    Look look = pages_.shownLook();
    if (look.view == View::Slides) // One picture has no pages.
        look.view = View::Round;
    sendFigure(snapshotWithPool(), look, FigureFormat::Png, {});
}

void ExportCommands::exportMatrix() {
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
    write(chooseFileToSave(&pages_, tr("Export Histogram Counts"), "weights.csv"),
          [csv = pages_.weights->countsCsv()](const Sink& sink, const Progress&) { sink(viewOf(csv)); });
}

void ExportCommands::exportPage() {
    QImage image = pages_.currentWidget()->grab().toImage();
    attachMetadata(image, metadataFor({workspace_.snapshot().recipe, pages_.shownLook()}));
    write(chooseFileToSave(&pages_, tr("Export Page"), "page.png"),
          [image](const Sink& sink, const Progress& progress) { sink(viewOf(pngBytes(image, progress))); });
}

void ExportCommands::copyCommandLine() {
    copyText([contents = Contents{workspace_.snapshot().recipe, pages_.shownLook()}](const Progress&) {
        return commandLineFor(contents);
    });
}

void ExportCommands::copyPython() {
    copyText([recipe = workspace_.snapshot().recipe, invertible = workspace_.snapshot().verified](const Progress&) {
        return pythonFor(recipe, invertible);
    });
}

} // namespace qbqo
