#pragma once

#include "process.h"
#include "ui/window/main_window.h"
#include "ui/window/widgets/theme.h"

#include <QMessageBox>

namespace qbqo::test {

/// Finds a control as a screen reader would, preferring one that is on screen.
template <class Widget = QWidget>
Widget* find(const QWidget& within, const QString& name) {
    Widget* found = nullptr;
    for (Widget* widget : within.findChildren<Widget*>()) {
        if (widget->accessibleName() == name && (found == nullptr || widget->isVisible()))
            found = widget;
    }
    if (found == nullptr)
        qFatal("There is no control named %s", qPrintable(name));
    return found;
}

void typeInto(QWidget* field, const QString& text);
void click(QWidget* widget);

/// Clicks the entry in the open list.
void choose(QComboBox* box, const QString& title);

/// Acts on the next modal dialog, once it is up.
void whenAsked(const std::function<void(QWidget& dialog)>& answer);
void answerWithFile(const QString& path);

void answerPrompt(QMessageBox::StandardButton button);
/// Clicks a button of the next modal dialog, once it is enabled.
void answerWithButton(const QString& name);

/// The real window, with settings and a working folder of its own.
class Driver {
public:
    Driver();

    /// A new window on the same settings.
    void restart();

    MainWindow& window() const { return *window_; }
    Workspace& workspace() const { return window_->workspace(); }
    Pages& pages() const { return window_->pages(); }
    Recipe recipe() const { return workspace().document().recipe(); }

    template <class Widget = QWidget>
    Widget* find(const QString& name) const {
        return test::find<Widget>(*window_, name);
    }

    /// Each waits until the window has caught up.
    void settle() const;
    void enter(const QString& name, const QString& text) const;
    void press(const QString& name) const;
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const;
    void menu(const QString& title) const;
    /// An entry of Compare, Vary.
    void vary(const QString& title) const;

    /// Tabs to the first link of a remark, and follows it.
    void followLink(const QString& name, int index = 0) const;
    QString words(const QString& name) const;

    /// What a picture tells a screen reader.
    QString description(const QString& name) const;

    /// Drops a file on the window.
    void drop(const QString& path) const;
    /// Pastes text, and takes it as the preview shows it.
    void paste(const QString& text) const;

private:
    Scratch scratch_;
    std::unique_ptr<MainWindow> window_;
};

/// The colour of each cell, near its top where no digit is.
std::vector<std::vector<QRgb>> paintedCells(const QImage& image, const CellMap& map);

/// 0 and 1 for those two colours, and −1 for any other.
Grid paintedBits(const QImage& image, const CellMap& map, const QColor& zero, const QColor& one);

} // namespace qbqo::test
