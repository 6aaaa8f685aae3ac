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
      quickEditor_(new QuickEditor(workspace, &pages)), overview_(new Overview(player, pages)),
      blank_(named(new QWidget(&window), tr("Blank screen"))) {
    for (QWidget* searches : pages.findChildren<SearchBar*>())
        hidden_ << searches;
    constexpr int lingerMilliseconds = 600;
    lingering_.setSingleShot(true);
    lingering_.setInterval(lingerMilliseconds);
    connect(&lingering_, &QTimer::timeout, this, [this] {
        if (presenting_ && pages_.areControlsInUse(pointer_))
            lingering_.start();
        else
            pages_.revealControls(false);
    });
    blank_->setPalette(QPalette(Qt::black, Qt::black));
    blank_->setAutoFillBackground(true);
    blank_->setCursor(Qt::BlankCursor);
    blank_->hide();
    bindTalkKeys();
    bindLessonKeys();
    connect(&player, &Player::runningChanged, this, &Presenter::armKeys);
    armKeys();
}

void Presenter::bind(const QList<QKeySequence>& keys, Armed when, const std::function<void()>& action) {
    for (const QKeySequence& key : keys)
        shortcuts_.emplace_back(new QShortcut(key, &window_, this, action), when);
}

void Presenter::bindTalkKeys() {
    const Armed when = Armed::InATalkOrLesson;
    bind(keysOf(Key::NextStep), when, [this] { step(1); });
    bind(keysOf(Key::PreviousStep), when, [this] { step(-1); });
    bind(keysOf(Key::Pause), when, [this] {
        if (pages_.rounds->isVisible())
            pages_.rounds->pauseOrGoOn();
    });
    bind(keysOf(Key::Blank), when, [this] { setBlank(blank_->isHidden()); });
    bind(keysOf(Key::QuickEdit), when, [this] { quickEditor_->open(); });
    bind(keysOf(Key::Spotlight), when, [this] { workspace_.setSpotlight(!workspace_.hasSpotlight()); });
    bind(keysOf(Key::Leave), when, [this] { escape(); });
}

void Presenter::bindLessonKeys() {
    constexpr int mostDigits = 3;
    for (const QKeySequence& key : keysOf(Key::StepDigit)) {
        const QString digit = key.toString();
        const Armed when = digit == "0" ? Armed::AfterADigit : Armed::InALesson; // No step's number starts with 0.
        bind({key}, when, [this, digit] { setTyped((typed_ + digit).right(mostDigits)); });
    }
    bind(keysOf(Key::GoToStep), Armed::AfterADigit, [this] { goToStep(typed_.toInt() - 1); });
    bind(keysOf(Key::EraseDigit), Armed::AfterADigit, [this] { setTyped(typed_.chopped(1)); });
    bind(keysOf(Key::FirstStep), Armed::InALesson, [this] { goToStep(0); });
    bind(keysOf(Key::LastStep), Armed::InALesson, [this] { goToStep(maxLessonSteps); });
    bind(keysOf(Key::ListSteps), Armed::InALesson, [this] {
        if (overview_->isHidden())
            overview_->open();
        else
            overview_->dismiss();
    });
    bind(keysOf(Key::LargerCaptions), Armed::InALesson, [this] { player_.resizeCaptions(1); });
    bind(keysOf(Key::SmallerCaptions), Armed::InALesson, [this] { player_.resizeCaptions(-1); });
    bind(keysOf(Key::UsualCaptions), Armed::InALesson, [this] { player_.resizeCaptions(0); });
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
    quickEditor_->dismiss();
    player_.goToStep(step);
    setTyped({});
}

// Only the top edge brings the controls, so that a lecturer can point at any cell. A window that moves under a resting
// pointer also reports a move.
bool Presenter::eventFilter(QObject*, QEvent* event) {
    constexpr int edgePixels = 8;
    if (event->type() != QEvent::MouseMove)
        return false;
    const auto* move = static_cast<QMouseEvent*>(event);
    const QPoint point = move->globalPosition().toPoint();
    const bool hasMoved = std::exchange(pointer_, point) != point;
    const QRect edge(window_.mapToGlobal(QPoint()), QSize(window_.width(), edgePixels));
    if (hasMoved && edge.contains(point) && move->buttons() == Qt::NoButton && blank_->isHidden()) {
        pages_.revealControls(true);
        lingering_.start();
    }
    return false;
}

bool Presenter::isArmed(Armed when) const {
    if (when == Armed::AfterADigit)
        return !typed_.isEmpty();
    return player_.isRunning() || (presenting_ && when == Armed::InATalkOrLesson);
}

void Presenter::armKeys() {
    if (!player_.isRunning()) {
        typed_.clear();
        overview_->dismiss();
    }
    for (const auto& [shortcut, when] : shortcuts_)
        shortcut->setEnabled(isArmed(when));
    if (!isArmed(Armed::InATalkOrLesson)) {
        setBlank(false);
        quickEditor_->hide();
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
    quickEditor_->dismiss();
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
    else if (!quickEditor_->isHidden())
        quickEditor_->dismiss();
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
        constexpr int emsAcross = 60;
        constexpr int emsDown = 45;
        const QSize screen = window_.screen()->size();
        const int fitting = std::min(screen.width() / emsAcross, screen.height() / emsDown);
        font.setPixelSize(std::max(emOf(window_) * 5 / 4, fitting));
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
    pages_.focusPicture();
    armKeys();
    emit presentingChanged(presenting);
}

} // namespace qbqo
