#pragma once

#include "ui/document/workspace.h"
#include "ui/system/mailbox.h"
#include "ui/window/widgets/controls.h"

#include <QProgressBar>

namespace qbqo {

/// Starts and stops the pooling of many seeds, and holds the pool as it grows.
class EnsembleBar : public QWidget {
    Q_OBJECT

public:
    explicit EnsembleBar(Workspace& workspace);

    /// Pools again when the matrix or round is no longer the pool's. A comparison pools for itself.
    void follow(int round, bool isCompared);

    std::optional<int> seedsAsked() const;

    /// Pools this many seeds, or none.
    void request(std::optional<int> seeds);

    /// Null when the one matrix is on show.
    const std::shared_ptr<const Pool>& pool() const { return pool_; }

signals:
    void grown();

private:
    void start(const EnsembleRequest& request);
    void collect();

    Workspace& workspace_;
    QCheckBox* switch_;
    QSpinBox* seeds_;
    QProgressBar* progress_;
    QPushButton* stop_;
    std::optional<EnsembleRequest> request_;
    std::shared_ptr<Mailbox<Ensemble>> mailbox_;
    std::shared_ptr<const Pool> pool_;
    JobRunner runner_;
};

} // namespace qbqo
