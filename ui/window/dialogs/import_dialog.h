#pragma once

#include "ui/formats/imports.h"
#include "ui/system/job_runner.h"
#include "ui/window/widgets/controls.h"

#include <QDialog>

class QFormLayout;
class QLineEdit;

namespace qbqo {

/// Shows what was understood of a matrix from elsewhere, and takes its field. It replaces nothing itself.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    struct Import {
        Recipe recipe;
        Verdict verdict;
        std::optional<int> rank; ///< Over GF(2), where that is found: for a binary matrix that is not orthogonal.
    };

    /// `path` is empty for pasted text.
    ImportDialog(const QString& path, QByteArray bytes, Recipe base, QWidget* parent);

    /// Once the dialog is accepted.
    const Import& import() const { return import_; }

private:
    struct Reading;

    void read();
    void showReading(const Reading& reading);
    void showProblem(const QString& message);

    QByteArray bytes_;
    Recipe base_;
    Import import_;
    QFormLayout* form_;
    QComboBox* choice_;
    QLineEdit* poly_;
    QLineEdit* p_;
    QLabel* picture_;
    Remark* verdict_;
    Remark* facts_;
    Remark* notes_;
    QPushButton* use_;
    JobRunner reader_;
};

} // namespace qbqo
