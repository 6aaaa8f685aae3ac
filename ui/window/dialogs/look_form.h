#pragma once

#include "ui/document/look_options.h"
#include "ui/formats/format.h"
#include "ui/window/widgets/controls.h"

class QFormLayout;
class QToolButton;

namespace qbqo {

/// The controls for a figure's format and look. It shows only those that make a difference to the figure.
class LookForm : public QWidget {
    Q_OBJECT

public:
    explicit LookForm(const Contents& contents);

    /// Throws InputError for a value that cannot be read.
    Look look() const;

    /// All that a preset decides.
    void takeSizeAndType(const Look& wanted);

    /// It is not laid out here, so that it can stay in sight while the form is hidden.
    QComboBox* formatChoice() const { return format_; }
    const FigureFormat& format() const;
    /// Does nothing when the view has no such format.
    void chooseFormat(const QString& extension);

signals:
    void changed();

private:
    struct Row {
        QWidget* control = nullptr;
        std::function<QString()> text;
        std::function<void(const QString&)> setText;
    };

    Row rowFor(const LookOption& option);
    Row viewRow();
    Row roundRow() const;
    Row paletteRow();
    Row measuresRow() const;
    Row choiceRow(const QStringList& choices, bool takesOthers) const;
    Row linesRow(const LookOption& option);
    Row textRow(const LookOption& option) const;
    void addPresets();
    void addSwitches();
    void arrangeSwitches();
    void chooseColour(int index);
    void showPalette(const Palette& colours);

    const ViewKind& view() const;
    bool applies(const QString& option) const;
    void offerFormats();
    void followTyping();
    void follow();

    Look look_;
    Blueprint blueprint_;
    Comparison comparison_;
    QFormLayout* form_;
    QComboBox* format_;
    QComboBox* preset_ = nullptr;
    QComboBox* palette_ = nullptr;
    std::array<QToolButton*, 4> swatches_{};
    QMap<QString, Row> rows_;
    QMap<QString, QCheckBox*> switches_;
};

} // namespace qbqo
