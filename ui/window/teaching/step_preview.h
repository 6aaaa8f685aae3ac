#pragma once

#include "ui/window/pages/pages.h"

#include <QLabel>

namespace qbqo {

/// The step that is being written, as its slide, over the page. Looking at a step is no edit, so the document's own
/// matrix stays as it is underneath.
class StepPreview : public QWidget {
    Q_OBJECT

public:
    StepPreview(Workspace& workspace, Pages& pages);

    /// It stays away where the page already shows that step's picture.
    void showStep(int step);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void render();
    void openStep();

    Workspace& workspace_;
    Pages& pages_;
    Remark* words_;
    QLabel* picture_;
    int step_ = -1;
    Recipe ownRecipe_;
    Snapshot known_;
    JobRunner renderer_;
};

} // namespace qbqo
