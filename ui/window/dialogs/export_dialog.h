#pragma once

#include "destination_choice.h"
#include "look_form.h"
#include "ui/document/workspace.h"
#include "ui/formats/figure_file.h"

#include <QDialog>

namespace qbqo {

/// Chooses a figure's look beside a live preview. It only chooses: its caller writes or copies the figure.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `known` starts with the snapshot of the live matrix.
    ExportDialog(std::vector<Snapshot> known, Contents shown, QWidget* parent);

    Contents contents() const { return {shown_.recipe, look(), {}, shown_.comparison}; }

    Look look() const { return form_->look(); }
    const FigureFormat& format() const { return typedFormat_ != nullptr ? *typedFormat_ : form_->format(); }

    /// Empty when the figure is for the clipboard.
    const QString& path() const { return path_; }

protected:
    bool focusNextPrevChild(bool next) override { return moveFocusByLayout(*this, next); }
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();
    void preview();
    void showPreview(const QImage& image, const QString& facts);
    void showProblem(const QString& message, const QString& option);
    void save();

    std::vector<Snapshot> known_;
    Contents shown_;
    const FigureFormat* typedFormat_ = nullptr;
    LookForm* form_;
    DestinationChoice* destination_;
    QLabel* picture_;
    Remark* facts_;
    QPushButton* copy_;
    QPushButton* save_;
    QString path_;
    JobRunner previewer_;
};

} // namespace qbqo
