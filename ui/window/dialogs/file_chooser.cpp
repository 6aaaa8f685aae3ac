#include "file_chooser.h"

#include "ui/model/strings.h"
#include "ui/scene/text.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>

namespace qbqo {
namespace {

QString ask(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().value(0);
    QSettings().setValue("folder", QFileInfo(path).absolutePath());
    return path;
}

} // namespace

QString chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, QSettings().value("folder").toString(), filter + ";;" + tr("All files (*)"));
    dialog.setFileMode(QFileDialog::ExistingFile);
    return ask(dialog);
}

QString chooseFileToSave(QWidget* parent, const QString& title, const QString& suggestion) {
    const QString extension = QFileInfo(suggestion).suffix();
    QFileDialog dialog(parent, title, QSettings().value("folder").toString(), "*." + extension);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.selectFile(suggestion);
    QString typed = ask(dialog);
    if (typed.isEmpty() || !QFileInfo(typed).suffix().isEmpty())
        return typed;

    // The desktop's dialog asks about the name as typed, and Qt would add the extension after that, unasked.
    const QFileInfo completed(typed + '.' + extension);
    if (!completed.exists())
        return completed.filePath();
    const QString question = plain(tr("%1 already exists. Replace it?").arg(completed.fileName())).html();
    const auto answer =
        QMessageBox::question(parent, title, question, QMessageBox::Yes | QMessageBox::No, QMessageBox::No);
    return answer == QMessageBox::Yes ? completed.filePath() : QString();
}

} // namespace qbqo
