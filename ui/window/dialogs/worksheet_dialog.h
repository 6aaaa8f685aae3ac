#pragma once

#include "ui/teaching/worksheet.h"
#include "ui/window/widgets/controls.h"

#include <QDialog>

namespace qbqo {

/// Chooses worksheets, and the files for them and their key. Its caller writes both.
class WorksheetDialog : public QDialog {
    Q_OBJECT

public:
    explicit WorksheetDialog(QWidget* parent);

    WorksheetRequest request() const;
    const QString& path() const { return path_; }

    /// Empty when no key is wanted.
    const QString& keyPath() const { return keyPath_; }

private:
    void chooseFiles(bool withKey);

    QSpinBox* copies_;
    QSpinBox* seed_;
    QComboBox* paper_;
    Remark* problem_;
    QString path_;
    QString keyPath_;
};

} // namespace qbqo
