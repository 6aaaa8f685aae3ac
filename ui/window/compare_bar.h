#pragma once

#include "ui/window/pages/pages.h"
#include "ui/window/widgets/text_input.h"

namespace qbqo {

/// The commands that begin and end a comparison, and a bar with its controls while one lasts.
class CompareBar : public QWidget {
    Q_OBJECT

public:
    CompareBar(Workspace& workspace, Pages& pages);

    void keep();
    void vary(const QString& name);
    void stop();

    /// Asks for a person's own names for what is compared.
    void rename();

    /// A lesson's comparison needs no controls.
    void setSuppressed(bool suppressed);

signals:
    void succeeded(const QString& message);

private:
    struct Axis {
        QComboBox* name;
        TextInput* values;
    };

    static QComboBox* optionChoice(const QString& name, bool mayBeNothing);
    QString usualValues(const QString& name) const;
    void setVariation(std::size_t axis, const QString& name, const QString& values, int typingRun = -1);
    void setSwitch(bool Comparison::*which, bool isOn);
    void showVariation(std::size_t axis);
    void follow();

    Document& document_;
    ComparisonWorker& comparisonWorker_;
    Pages& pages_;
    std::array<Axis, 2> axes_{};
    QWidget* varying_;
    QWidget* keeping_;
    QLabel* keptWords_;
    QCheckBox* overlay_;
    QCheckBox* differences_;
    QCheckBox* fullViews_;
    Remark* problem_;
    bool isSuppressed_ = false;
};

} // namespace qbqo
