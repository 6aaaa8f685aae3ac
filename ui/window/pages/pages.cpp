#include "pages.h"

#include <QApplication>
#include <QTabBar>

namespace qbqo {

Pages::Pages(Workspace& workspace)
    : matrices(new MatricesPage(workspace)), rounds(new RoundsPage(workspace)), weights(new WeightsPage(workspace)),
      why(new WhyPage(workspace)), whatIf(new WhatIfPage(workspace)), sizes(new SizesPage(workspace)),
      field(new FieldPage(workspace)), diffusion(new DiffusionPage(workspace)), buttons(new PictureButtons),
      workspace_(workspace), floatingTabs_(named(new QTabBar(this), tr("Page tabs while presenting"))) {
    floatingTabs_->setAutoFillBackground(true);
    floatingTabs_->setFocusPolicy(Qt::NoFocus);
    floatingTabs_->hide();
    setAccessibleName(tr("Pages"));
    tabBar()->setAccessibleName(tr("Page tabs"));
    for (Page* added : std::initializer_list<Page*>{matrices, rounds, weights, why, whatIf, sizes, field, diffusion}) {
        addTab(added, added->windowTitle());
        floatingTabs_->addTab(added->windowTitle());
        added->comparedPlace = [this, added] { return added == currentWidget() ? shownPlace() : added->place(); };
        connect(added, &Page::readout, this, &Pages::readout);
        connect(&added->compared(), &PageComparison::refitted, this, &Pages::comparisonRefitted);
        connect(added, &Page::leadsTo, this, &Pages::showPlace);
    }
    setCornerWidget(buttons);
    connect(this, &QTabWidget::currentChanged, this, [this] {
        emit readout({});
        if (!tabBar()->hasFocus()) // There the arrows go on from tab to tab.
            focusPicture();
    });
    connect(this, &QTabWidget::tabBarClicked, this, &Pages::focusPicture);
    connect(floatingTabs_, &QTabBar::tabBarClicked, this, [this](int index) {
        const int clicked = index < 0 ? currentIndex() : index;
        turnPage(clicked - currentIndex());
        revealControls(true);
    });
    connect(&workspace.document(), &Document::changed, this, [this] { emit readout({}); });
    connect(&workspace, &Workspace::snapshotChanged, this, [this] {
        if (!awaitsMatrix_ || !workspace_.isCurrent())
            return;
        awaitsMatrix_ = false;
        const int front = currentIndex();
        if (askedOf_ == workspace_.document().recipe())
            visit();
        setCurrentIndex(front);
    });
}

Place Pages::shownPlace() const {
    Place place = page(currentIndex()).place();
    const bool isAsAsked = place == echo_ && (askedOf_ == workspace_.document().recipe() || front().hasComparison());
    return isAsAsked ? asked_.places.back() : place;
}

Look Pages::shownLook() const {
    return workspace_.document().look().showing(shownPlace());
}

Contents Pages::shownContents() const {
    const Document& document = workspace_.document();
    const Comparison shown = front().isComparing() ? front().compared().asShown(shownPlace()) : Comparison();
    return {document.recipe(), shownLook(), {}, shown};
}

void Pages::showPlace(const Place& place) {
    returnTo({{place}, std::nullopt});
}

void Pages::findRounds() {
    setCurrentWidget(rounds);
    rounds->finder().start();
}

Pages::Bookmark Pages::bookmark() const {
    Bookmark bookmark;
    for (int index = 0; index < count(); ++index)
        bookmark.places.push_back(page(index).place());
    bookmark.places.push_back(shownPlace());
    if (workspace_.hasSelection())
        bookmark.selection = workspace_.selection();
    return bookmark;
}

void Pages::returnTo(const Bookmark& bookmark) {
    asked_ = bookmark;
    askedOf_ = workspace_.document().recipe();
    awaitsMatrix_ = !workspace_.isCurrent();
    visit();
}

void Pages::visit() {
    int front = currentIndex();
    for (const Place& place : asked_.places) {
        if (&place == &asked_.places.back() && asked_.places.size() > 1)
            workspace_.clearSelection();
        for (int index = 0; index < count(); ++index) {
            if (page(index).showPlace(place))
                front = index;
        }
    }
    if (asked_.selection)
        workspace_.select(*asked_.selection);
    setCurrentIndex(front);
    echo_ = page(front).place();
    page(front).followComparison();
    page(front).update();
}

void Pages::floatControls(bool floating) {
    isFloating_ = floating;
    tabBar()->setHidden(floating);
    buttons->setHidden(floating);
    floatingTabs_->hide();
    for (int index = 0; index < count(); ++index)
        page(index).floatControls(floating);
}

void Pages::revealControls(bool revealed) {
    if (!isFloating_)
        return;
    if (!revealed && front().controls().isAncestorOf(window()->focusWidget()))
        focusPicture();
    floatingTabs_->setCurrentIndex(currentIndex());
    floatingTabs_->setGeometry(0, 0, width(), floatingTabs_->sizeHint().height());
    floatingTabs_->setVisible(revealed);
    floatingTabs_->raise();
    for (int index = 0; index < count(); ++index) {
        QWidget& controls = page(index).controls();
        const int height =
            controls.hasHeightForWidth() ? controls.heightForWidth(width()) : controls.sizeHint().height();
        controls.setGeometry(0, floatingTabs_->height() - front().mapTo(this, QPoint()).y(), front().width(), height);
        controls.setVisible(revealed && index == currentIndex());
        controls.raise();
    }
}

bool Pages::areControlsInUse(QPoint pointer) const {
    const QWidget& controls = front().controls();
    const bool isPointedAt = pointer.y() <= controls.mapToGlobal(controls.rect().bottomLeft()).y();
    const auto* input = qobject_cast<QAbstractSpinBox*>(window()->focusWidget());
    const bool isTypedIn = input != nullptr && controls.isAncestorOf(input);
    const bool isDragged = QApplication::mouseButtons() != Qt::NoButton;
    return isPointedAt || isTypedIn || isDragged || QApplication::activePopupWidget() != nullptr;
}

void Pages::resizeEvent(QResizeEvent* event) {
    buttons->fitInto(width() - tabBar()->sizeHint().width());
    QTabWidget::resizeEvent(event);
}

void Pages::advance(int direction) {
    if (!page(currentIndex()).advance(direction))
        turnPage(direction);
}

void Pages::turnPage(int direction) {
    setCurrentIndex(std::clamp(currentIndex() + direction, 0, count() - 1));
    focusPicture();
}

} // namespace qbqo
