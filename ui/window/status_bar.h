#pragma once

#include "ui/document/workspace.h"
#include "ui/window/widgets/controls.h"

#include <QElapsedTimer>
#include <QProgressBar>
#include <QStatusBar>

namespace qbqo {

/// The result of verification, the readout, and the progress of whatever is running.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(Workspace& workspace);

    void showReadout(const Text& text);

private:
    void showVerification();
    void showActivity();

    Workspace& workspace_;
    Remark* verification_;
    Remark* readout_;
    QProgressBar* progress_;
    QPushButton* cancel_;
    QElapsedTimer busyFor_;
};

} // namespace qbqo
