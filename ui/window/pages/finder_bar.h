#pragma once

#include "ui/document/workspace.h"
#include "ui/window/widgets/controls.h"

namespace qbqo {

/// Offers to find the rounds of a matrix that came without any, and says what came of it.
class FinderBar : public QWidget {
    Q_OBJECT

public:
    explicit FinderBar(Workspace& workspace);

    /// As soon as the document's matrix is built.
    void start();

signals:
    void started();
    void found();

private:
    void take(const FoundRounds& result);
    void follow();

    Workspace& workspace_;
    Remark* words_;
    QPushButton* find_;
    QPushButton* copy_;
    std::vector<int> columns_; ///< As the last search gave them.

    /// The last search's outcome, and the matrix that it is to be shown with.
    QString outcome_;
    std::optional<Blueprint> outcomeOf_;
    std::optional<Blueprint> wanted_;
};

} // namespace qbqo
