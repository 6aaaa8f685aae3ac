#include "transport.h"

#include "controls.h"
#include "icons.h"

#include <cassert>
#include <cmath>

namespace qbqo {
namespace {

enum Button { First, Back, Reverse, Play, Forward, Last };

constexpr int ticksOfStep = 100;
constexpr int frameMilliseconds = 16;
constexpr double paceOfGoingBack = 2;

} // namespace

Transport::Transport()
    : slider_(named(new QSlider(Qt::Horizontal), tr("Step"))),
      buttons_{iconButton(Glyph::First, tr("First")),
               iconButton(Glyph::Back, tr("Back")),
               iconButton(Glyph::Reverse, tr("Play in reverse")),
               iconButton(Glyph::Play, tr("Play")),
               iconButton(Glyph::Forward, tr("Forward")),
               iconButton(Glyph::Last, tr("Last"))} {
    QComboBox* speed = comboBox(tr("Speed"), {"¼×", "½×", "1×", "2×", "4×", "8×"});
    speed->setToolTip(tr("Speed"));
    speed->setCurrentIndex(2);
    speed->setFocusPolicy(Qt::TabFocus);
    slider_->setFocusPolicy(Qt::TabFocus);
    slider_->setSingleStep(ticksOfStep);
    slider_->setPageStep(ticksOfStep);
    slider_->setTracking(false); // Its value changes only at rest, since a screen reader says each change.
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(3);
    for (QToolButton* button : buttons_)
        row->addWidget(button);
    row->addSpacing(6);
    row->addWidget(slider_, 1);
    row->addSpacing(6);
    row->addWidget(speed);

    connect(buttons_[First], &QToolButton::clicked, this, &Transport::goToFirst);
    connect(buttons_[Last], &QToolButton::clicked, this, &Transport::goToLast);
    connect(buttons_[Back], &QToolButton::clicked, this, [this] { step(-1); });
    connect(buttons_[Forward], &QToolButton::clicked, this, [this] { step(1); });
    connect(buttons_[Reverse], &QToolButton::clicked, this, [this] { togglePlaying(-1); });
    connect(buttons_[Play], &QToolButton::clicked, this, [this] { togglePlaying(1); });
    connect(slider_, &QSlider::sliderPressed, this, &Transport::pause);
    connect(slider_, &QSlider::sliderMoved, this, &Transport::scrubTo);
    connect(slider_, &QSlider::valueChanged, this, &Transport::scrubTo);
    connect(slider_, &QSlider::sliderReleased, this, [this] { scrubTo(slider_->sliderPosition()); });
    connect(speed, &QComboBox::currentIndexChanged, this, [this](int index) {
        speed_ = (1 << index) / 4.0; // They double from a quarter.
    });
    frames_.setTimerType(Qt::PreciseTimer);
    frames_.setInterval(frameMilliseconds);
    hold_.setSingleShot(true);
    connect(&frames_, &QTimer::timeout, this, &Transport::advance);
    connect(&hold_, &QTimer::timeout, this, &Transport::playOn);
}

void Transport::showTrack(Track track, double position) {
    assert(track.steps > 0);
    constexpr double rounding = 1e-6;
    if (frames_.isActive() && (track.steps != track_.steps || std::abs(position - position_) > rounding)) {
        frames_.stop();
        setPlaying(0);
    }
    track_ = std::move(track);
    position_ = position;
    showPosition();
}

void Transport::showPosition() {
    const QSignalBlocker quiet(slider_);
    slider_->setRange(0, track_.steps * ticksOfStep);
    if (!isMoving())
        slider_->setValue(qRound(position_ * ticksOfStep));
    if (!slider_->isSliderDown())
        slider_->setSliderPosition(qRound(position_ * ticksOfStep));
    for (const Button button : {First, Back, Forward, Last}) {
        const bool leadsBack = button == First || button == Back;
        const bool enabled = leadsBack ? position_ > 0 : position_ < track_.steps;
        if (!enabled && buttons_[button]->hasFocus())
            slider_->setFocus();
        buttons_[button]->setEnabled(enabled);
    }
}

void Transport::moveTo(double position) {
    position_ = position;
    showPosition();
    emit moved(position);
}

void Transport::jumpTo(double position) {
    frames_.stop();
    setPlaying(0);
    moveTo(position);
}

// Within a step that is immediate there is nothing to show, so the slider takes its end.
void Transport::scrubTo(int tick) {
    const double position = 1.0 * tick / ticksOfStep;
    const int step = std::min(static_cast<int>(position), track_.steps - 1);
    jumpTo(track_.timingOf(step, false).motion > 0 ? position : std::round(position));
}

std::optional<double> Transport::nextStop(int direction) const {
    int stop = static_cast<int>(direction > 0 ? std::floor(position_) : std::ceil(position_)) + direction;
    if (stop < 0 || stop > track_.steps)
        return std::nullopt;
    while (stop > 0 && stop < track_.steps && !track_.stopsAt(stop))
        stop += direction;
    return stop;
}

/// The one that lies between the position and the target.
int Transport::stepAhead() const {
    return static_cast<int>(target_ > position_ ? std::floor(position_) : std::ceil(position_) - 1);
}

void Transport::runTo(double target) {
    target_ = target;
    sinceFrame_.start();
    frames_.start();
    advance();
}

void Transport::advance() {
    const int direction = target_ > position_ ? 1 : -1;
    const double pace = direction < 0 && !isPlaying() ? paceOfGoingBack : 1;
    double time = speed_ * pace * static_cast<double>(sinceFrame_.nsecsElapsed()) / 1e6;
    sinceFrame_.start();
    Track::Timing timing;
    while (position_ != target_) {
        const int step = stepAhead();
        timing = track_.timingOf(step, isPlaying());
        const double end = direction > 0 ? std::min<double>(step + 1, target_) : std::max<double>(step, target_);
        const double needed = std::abs(end - position_) * timing.motion;
        if (needed > time) {
            position_ += direction * time / timing.motion;
            break;
        }
        time -= needed;
        position_ = end;
    }
    if (position_ == target_) {
        frames_.stop();
        if (isPlaying() && nextStop(playing_))
            hold_.start(qRound(timing.hold / speed_));
        else
            setPlaying(0);
    }
    moveTo(position_);
}

void Transport::finish() {
    if (frames_.isActive() || isPlaying())
        jumpTo(destination());
}

bool Transport::step(int direction) {
    const bool wasRunning = frames_.isActive();
    finish();
    const std::optional<double> stop = nextStop(direction);
    if (stop)
        runTo(*stop);
    return stop || wasRunning;
}

void Transport::goToFirst() {
    jumpTo(0);
}

void Transport::goToLast() {
    jumpTo(destination() < track_.milestone ? track_.milestone : track_.steps);
}

void Transport::pause() {
    if (frames_.isActive() || isPlaying())
        jumpTo(position_);
}

void Transport::togglePlaying(int direction) {
    assert(direction == 1 || direction == -1);
    if (playing_ == direction) {
        pause();
        return;
    }
    if (!nextStop(direction))
        jumpTo(direction > 0 ? 0 : track_.steps);
    setPlaying(direction);
    playOn();
}

void Transport::playOn() {
    if (const std::optional<double> stop = nextStop(playing_))
        runTo(*stop);
    else
        setPlaying(0);
}

void Transport::setPlaying(int direction) {
    hold_.stop();
    if (std::exchange(playing_, direction) == direction)
        return;
    buttons_[Play]->setIcon(iconOf(direction > 0 ? Glyph::Pause : Glyph::Play));
    buttons_[Reverse]->setIcon(iconOf(direction < 0 ? Glyph::Pause : Glyph::Reverse));
}

} // namespace qbqo
