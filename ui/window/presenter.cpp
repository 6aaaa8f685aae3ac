#include "presenter.h"

#include "ui/widgets/theme.h"

#include <QScreen>
#include <QStyle>

namespace qbqo {

Presenter::Presenter(QMainWindow& window, Pages& pages, Tour& tour, QList<QWidget*> hidden)
    : window_(window), pages_(pages), tour_(tour), hidden_(std::move(hidden)) {
    for (const auto& [key, direction] : {std::pair{Qt::Key_Right, 1},
                                         {Qt::Key_Space, 1},
                                         {Qt::Key_PageDown, 1},
                                         {Qt::Key_Left, -1},
                                         {Qt::Key_PageUp, -1}}) {
        keys_.push_back(new QShortcut(key, &window, this, [this, step = direction] {
            if (tour_.isRunning())
                tour_.advance(step);
            else
                pages_.advance(step);
        }));
    }
    keys_.push_back(new QShortcut(Qt::Key_Escape, &window, this, [this] {
        if (presenting_)
            setPresenting(false);
        else
            tour_.end();
    }));
    connect(&tour, &Tour::runningChanged, this, &Presenter::armKeys);
    armKeys();
}

void Presenter::armKeys() {
    for (QShortcut* key : keys_)
        key->setEnabled(presenting_ || tour_.isRunning());
}

void Presenter::setPresenting(bool presenting) {
    if (std::exchange(presenting_, presenting) == presenting)
        return;
    for (QWidget* widget : hidden_)
        widget->setVisible(!presenting);
    QFont font;
    if (presenting) {
        const QSize screen = window_.screen()->size();
        font.setPixelSize(std::max(emOf(window_) * 5 / 4, std::min(screen.width() / 60, screen.height() / 45)));
        before_ = window_.windowState();
    }
    window_.setFont(font);
    const int icon = presenting ? font.pixelSize() : window_.style()->pixelMetric(QStyle::PM_ButtonIconSize);
    for (QToolButton* button : window_.findChildren<QToolButton*>())
        button->setIconSize({icon, icon});
    window_.setWindowState(presenting ? Qt::WindowFullScreen : before_);
    pages_.currentWidget()->setFocus();
    armKeys();
    emit presentingChanged(presenting);
}

} // namespace qbqo
