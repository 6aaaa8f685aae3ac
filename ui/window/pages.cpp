#include "pages.h"

#include <QTabBar>

namespace qbqo {

Pages::Pages(Workspace& workspace)
    : matrices(new MatricesPage(workspace)), rounds(new RoundsPage(workspace)), weights(new WeightsPage(workspace)),
      why(new WhyPage(workspace)), whatIf(new WhatIfPage(workspace)), sizes(new SizesPage(workspace)),
      workspace_(workspace) {
    setAccessibleName(tr("Pages"));
    tabBar()->setAccessibleName(tr("Page tabs"));
    for (Page* added : std::initializer_list<Page*>{matrices, rounds, weights, why, whatIf, sizes}) {
        addTab(added, added->windowTitle());
        connect(added, &Page::readout, this, &Pages::readout);
    }
    connect(this, &QTabWidget::currentChanged, this, [this] { emit readout({}); });
}

Look Pages::shownLook() const {
    Look look = workspace_.document().look().showing({});
    page(currentIndex()).describeView(look);
    return look;
}

void Pages::showView(const Look& look) {
    for (int index = 0; index < count(); ++index) {
        if (page(index).showView(look))
            setCurrentIndex(index);
    }
}

void Pages::advance(int direction) {
    if (!page(currentIndex()).advance(direction))
        turnPage(direction);
}

void Pages::turnPage(int direction) {
    setCurrentIndex(std::clamp(currentIndex() + direction, 0, count() - 1));
    currentWidget()->setFocus();
}

} // namespace qbqo
