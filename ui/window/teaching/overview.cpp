#include "overview.h"

#include "ui/window/widgets/keys.h"

namespace qbqo {

Overview::Overview(Player& player, Pages& pages) : QListWidget(&pages), player_(player), pages_(pages) {
    setAccessibleName(tr("Steps of the lesson"));
    setWrapping(true);
    setResizeMode(Adjust);
    setSpacing(4);
    hide();
    const auto go = [this](const QListWidgetItem* item) {
        dismiss();
        player_.goToStep(row(item));
    };
    connect(this, &QListWidget::itemActivated, this, go);
    connect(this, &QListWidget::itemClicked, this, go);
}

void Overview::open() {
    clear();
    for (const Text& title : player_.titles())
        addItem(tr("%1. %2  ").arg(count() + 1).arg(title.flat().simplified()));
    setCurrentRow(player_.step());
    setGeometry(pages_.rect());
    show();
    raise();
    setFocus();
}

void Overview::dismiss() {
    if (isHidden())
        return;
    pages_.focusPicture();
    hide();
}

// The arrows move in the list, and do not turn the lesson.
bool Overview::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && isKey(*static_cast<QKeyEvent*>(event), Key::Choose))
        event->accept();
    return QListWidget::event(event);
}

} // namespace qbqo
