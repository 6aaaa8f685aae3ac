#pragma once

#include "pages.h"

namespace qbqo {

struct TourStep {
    QString title;
    QString text; ///< Markup for math().
    Recipe recipe;
    std::function<void(Pages& pages, Workspace& workspace)> show;
};

std::vector<TourStep> tourSteps();

} // namespace qbqo
