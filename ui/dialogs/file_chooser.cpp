#include "file_chooser.h"

#include "ui/document/strings.h"

#include <QFileDialog>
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
    dialog.setDefaultSuffix(extension);
    dialog.selectFile(suggestion);
    return ask(dialog);
}

} // namespace qbqo
