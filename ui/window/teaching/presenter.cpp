#include "presenter.h"

#include "ui/window/widgets/theme.h"

#include <QApplication>
#include <QMouseEvent>
#include <QScreen>
#include <QShortcut>
#include <QStyle>
#include <QToolButton>

namespace qbqo {

Presenter::Presenter(QMainWindow& window, Workspace& workspace, Pages& pages, Player& player, QList<QWidget*> hidden)
    : window_(window), workspace_(workspace), pages_(pages), player_(player), hidden_(std::move(hidden)),
      quickPanel_(new QuickPanel(workspace, &pages)), overview_(new Overview(player, pages)),
      blank_(named(new QWidget(&window), tr("Blank screen"))) {
    for (QWidget* searches : pages.findChildren<SearchBar*>())
        hidden_ << searches;
    pointerRest_.setSingleShot(true);
    pointerRest_.setInterval(3000);
    connect(&pointerRest_, &QTimer::timeout, this, [this] {
        if (pages_.areControlsInUse())
            pointerRest_.start();
        else
            pages_.revealControls(false);
    });
    addLessonKeys();
    blank_->setPalette(QPalette(Qt::black, Qt::black));
    blank_->setAutoFillBackground(true);
    blank_->setCursor(Qt::BlankCursor);
    blank_->hide();
    for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Space, Qt::Key_PageDown})
        addKey(key, [this] { step(1); });
    for (const Qt::Key key : {Qt::Key_Left, Qt::Key_PageUp})
        addKey(key, [this] { step(-1); });
    for (const Qt::Key key : {Qt::Key_B, Qt::Key_Period}) // Clickers send one or the other.
        addKey(key, [this] { setBlank(blank_->isHidden()); });
    addKey(Qt::Key_N, [this] { quickPanel_->open(); });
    addKey(Qt::Key_S, [this] { workspace_.setSpotlight(!workspace_.hasSpotlight()); });
    addKey(Qt::Key_Escape, [this] { escape(); });
    connect(&player, &Player::runningChanged, this, &Presenter::armKeys);
    armKeys();
}

QShortcut* Presenter::addKey(const QKeySequence& key, const std::function<void()>& action) {
    return keys_.emplace_back(new QShortcut(key, &window_, this, action));
}

void Presenter::addLessonKeys() {
    constexpr int mostDigits = 3;
    for (int digit = 0; digit <= 9; ++digit)
        (digit == 0 ? keysAfterADigit_ : lessonKeys_) << addKey(
            Qt::Key_0 + digit, [this, digit] { setTyped((typed_ + QString::number(digit)).right(mostDigits)); });
    for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Enter})
        keysAfterADigit_ << addKey(key, [this] { goToStep(typed_.toInt() - 1); });
    keysAfterADigit_ << addKey(Qt::Key_Backspace, [this] { setTyped(typed_.chopped(1)); });
    lessonKeys_ << addKey(Qt::Key_Home, [this] { goToStep(0); })
                << addKey(Qt::Key_End, [this] { goToStep(maxLessonSteps); }) << addKey(Qt::Key_O, [this] {
                       if (overview_->isHidden())
                           overview_->open();
                       else
                           overview_->dismiss();
                   });
    for (const auto& [key, direction] :
         {std::pair{Qt::Key_Plus, 1}, {Qt::Key_Equal, 1}, {Qt::Key_Minus, -1}, {Qt::Key_0, 0}})
        lessonKeys_ << addKey(Qt::CTRL | key, [this, change = direction] { player_.resizeCaptions(change); });
}

void Presenter::setTyped(const QString& digits) {
    if (std::exchange(typed_, digits) == digits)
        return;
    player_.showTyped(digits);
    armKeys();
}

void Presenter::goToStep(int step) {
    setBlank(false);
    overview_->dismiss();
    quickPanel_->dismiss();
    player_.goToStep(step);
    setTyped({});
}

// A window that moves under a resting pointer also reports a move.
bool Presenter::eventFilter(QObject*, QEvent* event) {
    if (event->type() != QEvent::MouseMove)
        return false;
    const QPoint point = static_cast<QMouseEvent*>(event)->globalPosition().toPoint();
    if (std::exchange(pointer_, point) != point) {
        pages_.revealControls(true);
        pointerRest_.start();
    }
    return false;
}

void Presenter::armKeys() {
    const bool armed = presenting_ || player_.isRunning();
    if (!player_.isRunning()) {
        typed_.clear();
        overview_->dismiss();
    }
    for (QShortcut* key : keys_)
        key->setEnabled(keysAfterADigit_.contains(key) ? !typed_.isEmpty()
                        : lessonKeys_.contains(key)    ? player_.isRunning()
                                                       : armed);
    if (!armed) {
        setBlank(false);
        quickPanel_->hide();
        workspace_.setSpotlight(false);
    }
}

// The first press after a blank screen only brings the picture back.
void Presenter::step(int direction) {
    if (!blank_->isHidden()) {
        setBlank(false);
        return;
    }
    setTyped({});
    overview_->dismiss();
    pages_.revealControls(false);
    quickPanel_->dismiss();
    if (player_.isRunning())
        player_.advance(direction);
    else
        pages_.advance(direction);
}

void Presenter::setBlank(bool blank) {
    blank_->setGeometry({{}, window_.size().expandedTo(window_.screen()->size())});
    blank_->setVisible(blank);
    blank_->raise();
}

void Presenter::escape() {
    if (!blank_->isHidden())
        setBlank(false);
    else if (!typed_.isEmpty())
        setTyped({});
    else if (!overview_->isHidden())
        overview_->dismiss();
    else if (!quickPanel_->isHidden())
        quickPanel_->dismiss();
    else if (presenting_)
        setPresenting(false);
    else
        player_.end();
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
    player_.setPresenting(presenting);
    pages_.floatControls(presenting);
    pointer_ = QCursor::pos();
    if (presenting)
        qApp->installEventFilter(this);
    else
        qApp->removeEventFilter(this);
    pages_.currentWidget()->setFocus();
    armKeys();
    emit presentingChanged(presenting);
}

} // namespace qbqo
