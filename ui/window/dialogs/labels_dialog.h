#pragma once

#include "ui/document/contents.h"
#include "ui/window/widgets/controls.h"

#include <QDialog>
#include <QPlainTextEdit>

namespace qbqo {

/// Takes a person's own names for the compared matrices, or for the lines of a sweep.
class LabelsDialog : public QDialog {
    Q_OBJECT

public:
    /// Throws InputError where the comparison's values cannot be read.
    LabelsDialog(const Contents& contents, bool isSweep, QWidget* parent);

    /// Empty for the program's own.
    const QStringList& labels() const { return comparison_.labels; }
    bool setsMathematics() const { return mathematics_->isChecked(); }

private:
    void read();

    Recipe live_;
    Comparison comparison_;
    bool isSweep_;
    QPlainTextEdit* text_;
    QCheckBox* mathematics_;
    Remark* problem_;
    QPushButton* use_;
};

} // namespace qbqo
