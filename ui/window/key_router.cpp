#include "key_router.h"

#include "ui/window/widgets/keys.h"
#include "ui/window/widgets/text_input.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>

namespace qbqo {
namespace {

// Qt's fields keep Ctrl+E, Ctrl+K and Ctrl+D for editing on some desktops. In a field of the recipe, Undo means the
// document's, and not the field's own letter by letter.
bool yieldShortcut(QWidget& focused, QKeyEvent& key) {
    auto* number = qobject_cast<QAbstractSpinBox*>(&focused);
    const bool undoesTheDocument = number != nullptr && isUndoOrRedo(key);
    if (!isWindowShortcut(key) && !undoesTheDocument)
        return false;
    // The command must act on what the field shows.
    if (auto* input = qobject_cast<TextInput*>(number))
        input->finish();
    else if (number != nullptr)
        number->interpretText();
    key.ignore();
    return true;
}

} // namespace

KeyRouter::KeyRouter(QWidget& window, Pages& pages, QList<const QWidget*> ownFields)
    : QObject(&window), window_(window), pages_(pages), ownFields_(std::move(ownFields)) {
    qApp->installEventFilter(this);
}

bool KeyRouter::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return false;
    auto* widget = qobject_cast<QWidget*>(watched);
    if (widget == nullptr || widget->window() != &window_)
        return false;
    auto& key = *static_cast<QKeyEvent*>(event);
    if (event->type() == QEvent::ShortcutOverride)
        return yieldShortcut(*widget, key);
    return isEnter(key) && takeEnter(*widget, key);
}

bool KeyRouter::takeEnter(QWidget& field, QKeyEvent& key) {
    const bool isField = field.inherits("QAbstractSpinBox") || field.inherits("QLineEdit");
    const auto holdsField = [&field](const QWidget* part) { return part->isAncestorOf(&field); };
    if (!isField || std::ranges::any_of(ownFields_, holdsField))
        return false;
    static_cast<QObject&>(field).event(&key);
    // A refused text keeps the focus, to be mended.
    const auto* input = qobject_cast<TextInput*>(&field);
    if (input == nullptr || !input->isRefused())
        pages_.focusPicture();
    key.accept();
    return true;
}

} // namespace qbqo
