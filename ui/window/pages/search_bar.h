#pragma once

#include "ui/document/workspace.h"
#include "ui/system/mailbox.h"
#include "ui/window/widgets/controls.h"

namespace qbqo {

/// Runs the searches for the branch number and for a better seed. The status bar shows their progress, and cancels.
class SearchBar : public QWidget {
    Q_OBJECT

public:
    explicit SearchBar(Workspace& workspace);

    /// Starts the quick search, once for each matrix.
    void follow();

    bool isSearching() const { return mailbox_ != nullptr; }
    bool isSearchingLong() const { return isSearching() && isLong_; }

signals:
    void searchEnded();

private:
    void search(const SearchLimits& limits);
    void findBetterSeed();
    void takeSeed(const BestSeed& best);
    void useSeed(std::uint32_t seed);
    void collect();
    void enableButtons();

    Workspace& workspace_;
    Remark* outcome_;
    QPushButton* longer_;
    QPushButton* betterSeed_;
    std::weak_ptr<const Construction> searched_;
    std::shared_ptr<Mailbox<BranchNumber>> mailbox_;
    bool isLong_ = false;
};

} // namespace qbqo
