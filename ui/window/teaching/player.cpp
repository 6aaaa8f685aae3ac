#include "player.h"

#include "ui/teaching/lesson_words.h"
#include "ui/window/widgets/icons.h"
#include "ui/window/widgets/theme.h"

#include <QResizeEvent>
#include <QToolButton>

#include <cassert>

namespace qbqo {

Player::Player(Workspace& workspace, Pages& pages)
    : workspace_(workspace), pages_(pages), text_(named(new Remark(Remark::Tone::Plain), tr("Lesson text"))),
      gauge_(new Remark), back_(pushButton(tr("Previous"))), next_(pushButton(tr("Next"))),
      close_(closeButton(tr("End the lesson"))) {
    auto* outOfSight = new QWidget(this);
    outOfSight->hide();
    gauge_->setParent(outOfSight);
    text_->announceChanges();
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    text_->installEventFilter(this);
    text_->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    QHBoxLayout* row = rowOf({text_, back_, next_, close_});
    row->setStretch(0, 1);
    row->setContentsMargins(12, 6, 6, 6);
    setLayout(row);
    setFrameShape(StyledPanel);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::AlternateBase);
    hide();
    connect(back_, &QPushButton::clicked, this, [this] { advance(-1); });
    connect(next_, &QPushButton::clicked, this, [this] {
        if (index_ + 1 < std::ssize(beats_))
            advance(1);
        else
            end();
    });
    connect(close_, &QToolButton::clicked, this, &Player::end);
    connect(&workspace.document(), &Document::changed, this, &Player::showWords);
}

void Player::setPresenting(bool presenting) {
    isPresenting_ = presenting;
    for (QWidget* button : std::initializer_list<QWidget*>{back_, next_, close_}) // A clicker takes their place.
        button->setHidden(presenting);
    fitWords();
}

void Player::resizeCaptions(int direction) {
    constexpr int fewestNotches = -4;
    constexpr int mostNotches = 6;
    captionNotches_ = direction == 0 ? 0 : std::clamp(captionNotches_ + direction, fewestNotches, mostNotches);
    fitWords();
}

void Player::showTyped(const QString& digits) {
    typed_ = digits;
    showWords();
}

QList<Text> Player::titles() const {
    QList<Text> all;
    for (int step = 0; step < std::ssize(lesson_.steps); ++step) {
        const Text title = wordsAt(lesson_, {step}, workspace_.document().look().setsMathematics).title;
        all << (title.isEmpty() ? plain(viewKind(lesson_.steps[step].place.view).title) : title);
    }
    return all;
}

void Player::resume(const Lesson& lesson) {
    if (isRunning() && lesson == lesson_)
        return;
    const auto left = std::ranges::find(leftAt_, lesson, &std::pair<Lesson, int>::first);
    const int beat = left == leftAt_.end() ? 0 : left->second;
    play(lesson, PastTheEnd::Stays, beat == 0 ? 0 : lesson.beats()[beat].step);
    if (isRunning() && beat != index_)
        showBeat(beat);
}

void Player::goToStep(int step) {
    assert(isRunning());
    step = std::clamp(step, 0, beats_.back().step);
    showBeat(static_cast<int>(std::ranges::find(beats_, step, &Beat::step) - beats_.begin()));
}

void Player::play(const Lesson& lesson, PastTheEnd pastTheEnd, int firstStep) {
    if (lesson.steps.empty())
        return;
    if (!isRunning())
        before_ = pages_.bookmark();
    lesson_ = lesson;
    pastTheEnd_ = pastTheEnd;
    beats_ = lesson.beats();
    index_ = -1;
    show();
    text_->show();
    goToStep(firstStep);
    fitWords();
    pages_.focusPicture();
    emit runningChanged();
}

void Player::advance(int direction) {
    if (index_ + direction >= std::ssize(beats_) && pastTheEnd_ == PastTheEnd::Ends)
        end();
    else
        showBeat(index_ + direction);
}

// A text input would take the clicker's keys for itself.
void Player::keepFocusOffInputs() {
    if (!isAncestorOf(window()->focusWidget()))
        pages_.focusPicture();
}

void Player::showBeat(int index) {
    assert(isRunning());
    keepFocusOffInputs();
    const int last = static_cast<int>(beats_.size()) - 1;
    const int before = std::exchange(index_, std::clamp(index, 0, last));
    const LessonStep& step = lesson_.steps[beats_[index_].step];
    // The answer is for the matrix on screen, which the lecturer may have changed while the question was up.
    const bool reveals = before >= 0 && index_ == before + 1 && beats_[before].isAsking;
    using enum Workspace::Withholding;
    workspace_.withhold(step.withholds ? WhatComesLater : Advice);
    workspace_.conceal(beats_[index_].isAsking);
    if (!reveals) {
        workspace_.clearSelection();
        workspace_.document().display(step.recipe, step.comparison);
        pages_.showPlace(step.place);
    }
    const bool goesOn = before < 0 || index_ == before + 1;
    if (goesOn && pages_.currentWidget() == pages_.rounds && step.place.view == View::Step) {
        if (reveals)
            pages_.rounds->playAnswer();
        else
            pages_.rounds->playStep();
    }
    keepFocusOffInputs();
    showWords();
    back_->setEnabled(index_ > 0);
    next_->setText(index_ < last ? tr("Next") : tr("Finish"));
}

Text Player::captionAt(Beat beat, bool hasOtherMatrix) const {
    BeatWords words = wordsAt(lesson_, beat, workspace_.document().look().setsMathematics);
    if (hasOtherMatrix)
        words = saidOfTheExample(words, lesson_.steps[beat.step].recipe);
    Text heading = plain(tr("%1 of %2").arg(beat.step + 1).arg(lesson_.steps.size()));
    if (!typed_.isEmpty())
        heading = plain(tr("Go to step %1: press Enter").arg(typed_));
    else if (!words.title.isEmpty())
        heading = heading + plain(": ") + words.title;
    return heading.inBold() + plain("\n") + words.body();
}

void Player::showWords() {
    constexpr int leastPixels = 9;
    if (!isRunning())
        return;
    // A caption that needs more than the room of the others gets smaller type, so that none is cut off.
    const bool hasOtherMatrix = workspace_.document().recipe() != lesson_.steps[step()].recipe;
    const Text caption = captionAt(beats_[index_], hasOtherMatrix);
    const QFont usual = gauge_->font();
    gauge_->say(captionAt({step(), false}, hasOtherMatrix));
    QFont font = usual;
    while (gauge_->heightForWidth(text_->width()) > text_->height() && font.pixelSize() > leastPixels) {
        font.setPixelSize(font.pixelSize() - 1);
        gauge_->setFont(font);
    }
    text_->setFont(gauge_->font());
    gauge_->setFont(usual);
    text_->say(caption);
}

// All steps get the room of the longest caption, so that the pictures stay in place.
void Player::fitWords() {
    constexpr double linesOnAScreen = 31;
    constexpr double emsAcrossAScreen = 50;
    constexpr double notch = 1.12;
    if (!isRunning())
        return;
    QFont font = this->font();
    double usual = drawingEm(*this);
    if (isPresenting_)
        usual = std::max(usual, std::min(window()->height() / linesOnAScreen, window()->width() / emsAcrossAScreen));
    font.setPixelSize(qRound(usual * std::pow(notch, captionNotches_)));
    gauge_->setFont(font);
    int tallest = 0;
    for (int step = 0; step < std::ssize(lesson_.steps); ++step) {
        gauge_->say(captionAt({step, false}, false));
        tallest = std::max(tallest, gauge_->heightForWidth(text_->width()));
    }
    const int mostPercent = captionNotches_ > 0 ? 50 : 36;
    text_->setFixedHeight(std::min(tallest, window()->height() * mostPercent / 100));
    showWords();
}

// The room that the words need follows the label's width and type, which settle only after it is laid out.
bool Player::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        const auto* resize = static_cast<QResizeEvent*>(event);
        if (resize->size().width() != resize->oldSize().width())
            QMetaObject::invokeMethod(this, &Player::fitWords, Qt::QueuedConnection);
    }
    return QFrame::eventFilter(watched, event);
}

void Player::end() {
    if (!isRunning())
        return;
    constexpr std::size_t mostRemembered = 3;
    std::erase_if(leftAt_, [this](const auto& left) { return left.first == lesson_; });
    if (index_ + 1 < std::ssize(beats_))
        leftAt_.emplace_back(lesson_, index_);
    if (leftAt_.size() > mostRemembered)
        leftAt_.erase(leftAt_.begin());
    typed_.clear();
    text_->say({});
    beats_.clear();
    workspace_.conceal(false);
    workspace_.withhold(Workspace::Withholding::Nothing);
    workspace_.document().takeBack();
    pages_.returnTo(before_);
    hide();
    emit runningChanged();
}

Place Player::ownPlace() const {
    return isRunning() ? before_.places.back() : pages_.shownPlace();
}

} // namespace qbqo
