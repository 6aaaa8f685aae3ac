#pragma once

#include "ui/document/workspace.h"
#include "ui/window/widgets/controls.h"

namespace qbqo {

/// Stands in for the pages while the document's matrix is not built, so that no other matrix is taken for it.
class UnbuiltNotice : public QWidget {
    Q_OBJECT

public:
    UnbuiltNotice(Workspace& workspace, QWidget& pages);

private:
    void follow();

    Workspace& workspace_;
    QWidget& pages_;
    Remark* reason_;
    QPushButton* build_;
    QPushButton* undo_;
};

} // namespace qbqo
