#pragma once

#include "ui/document/look.h"
#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QToolButton>

namespace qbqo {

/// The controls for every part of a figure's look.
class LookForm : public QWidget {
    Q_OBJECT

public:
    /// `format` is the caller's own control, and stands in the form's first row.
    LookForm(const Look& look, int rounds, QComboBox* format);

    /// Throws InputError for a value that cannot be read.
    Look look() const;

signals:
    void changed();

private:
    void addWidthRow(QFormLayout& form);
    void addColourRows(QFormLayout& form);
    void addSwitches(QFormLayout& form);
    QLineEdit* addTextOption(const QString& option, const QString& name);
    void chooseColour(int index);
    void follow();

    Look look_;
    QComboBox* view_;
    QSpinBox* round_;
    QComboBox* preset_ = nullptr;
    QComboBox* palette_ = nullptr;
    QHash<QString, QLineEdit*> texts_;
    std::array<QToolButton*, 4> swatches_{};
    std::vector<QCheckBox*> parts_;
    QCheckBox* bare_ = nullptr;
};

} // namespace qbqo
