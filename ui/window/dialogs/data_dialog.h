#pragma once

#include "ui/model/snapshot.h"
#include "ui/window/widgets/controls.h"

#include <QDialog>
#include <QPlainTextEdit>

namespace qbqo {

/// Chooses a matrix and a format beside the start of the text. Its caller writes or copies it.
class DataDialog : public QDialog {
    Q_OBJECT

public:
    DataDialog(Snapshot snapshot, QWidget* parent);

    Which which() const { return static_cast<Which>(which_->currentIndex()); }
    const MatrixFormatInfo& format() const { return matrixFormats()[format_->currentIndex()]; }

    /// Empty when the matrix is for the clipboard.
    const QString& path() const { return path_; }

private:
    void preview();

    Snapshot snapshot_;
    QComboBox* which_;
    QComboBox* format_;
    QPlainTextEdit* text_;
    Remark* advice_ = named(new Remark, tr("Advice on the format"));
    QPushButton* copy_;
    QPushButton* save_;
    QString path_;
};

} // namespace qbqo
