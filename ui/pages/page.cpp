#include "page.h"

#include "ui/widgets/controls.h"

#include <QEvent>

namespace qbqo {

Page::Page(Workspace& workspace, const QString& title) : workspace_(workspace) {
    setWindowTitle(title);
    setAccessibleName(title);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::AlternateBase);
    connect(&workspace, &Workspace::snapshotChanged, this, &Page::refreshIfVisible);
    connect(&workspace, &Workspace::selectionChanged, this, &Page::refreshIfVisible);
}

void Page::arrange(QLayout* controls, QWidget* body) {
    QVBoxLayout* column = tightColumn(this);
    controls->setContentsMargins(10, 8, 10, 4);
    controls->setSpacing(6);
    column->addLayout(controls);
    column->addWidget(body, 1);
}

void Page::refreshIfVisible() {
    if (isVisible())
        refresh();
}

void Page::showEvent(QShowEvent*) {
    refresh();
}

void Page::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        refreshIfVisible();
}

} // namespace qbqo
