#pragma once

#include "core/construction/recipe.h"
#include "ui/window/widgets/controls.h"

#include <QDialog>
#include <QPlainTextEdit>

namespace qbqo {

/// Takes a person's own first rows, typed, pasted or from a file.
class RowsDialog : public QDialog {
    Q_OBJECT

public:
    RowsDialog(const Recipe& base, QWidget* parent);

    const Recipe& recipe() const { return recipe_; }

private:
    void read(const QByteArray& bytes);
    void load();
    void offerTables(const std::vector<std::string>& titles);
    void report(bool usable, const QString& message);

    Recipe base_;
    Recipe recipe_;
    QByteArray bytes_;
    QPlainTextEdit* text_;
    QComboBox* reading_;
    QComboBox* choice_;
    QSpinBox* size_;
    Remark* verdict_;
    QPushButton* use_;
};

} // namespace qbqo
