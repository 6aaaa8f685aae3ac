#pragma once

#include "tour_steps.h"

#include <QFrame>

namespace qbqo {

/// A bar of text under the pages, which drives them through the paper's example.
class Tour : public QFrame {
    Q_OBJECT

public:
    Tour(Workspace& workspace, Pages& pages);

    void start();

    /// Past the last step, it ends.
    void advance(int direction);

    /// Puts back the recipe from before the tour.
    void end();

    bool isRunning() const { return step_ >= 0; }

signals:
    void runningChanged();

private:
    void showStep(int step);

    Workspace& workspace_;
    Pages& pages_;
    std::vector<TourStep> steps_;
    int step_ = -1;
    Recipe before_;
    Remark* text_;
    QPushButton* back_;
    QPushButton* next_;
};

} // namespace qbqo
