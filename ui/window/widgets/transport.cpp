#include "transport.h"

#include "controls.h"
#include "icons.h"

namespace qbqo {
namespace {

enum Button { First, Back, Reverse, Play, Forward, Last };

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
    slider_->setPageStep(1);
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
    for (const int direction : {-1, 1}) {
        connect(buttons_[direction < 0 ? Back : Forward], &QToolButton::clicked, this, [=, this] { step(direction); });
        connect(buttons_[direction < 0 ? Reverse : Play], &QToolButton::clicked, this,
                [=, this] { togglePlaying(direction); });
    }
    connect(slider_, &QSlider::valueChanged, this, &Transport::goTo);
    connect(speed, &QComboBox::currentIndexChanged, this, [this](int index) {
        speed_ = (1 << index) / 4.0;
        retime();
    });
    connect(&clock_, &QTimer::timeout, this, [this] {
        const int next = std::clamp(slider_->value() + playing_, 0, slider_->maximum());
        if (next == 0 || next == slider_->maximum())
            pause();
        emit moved(next);
    });
}

void Transport::showPosition(int index, int length, int milestone, int period) {
    const QSignalBlocker quiet(slider_);
    slider_->setRange(0, length - 1);
    slider_->setValue(index);
    milestone_ = milestone;
    if (std::exchange(period_, period) != period)
        retime();
    for (const Button button : {First, Back, Forward, Last}) {
        const bool enabled = button < Play ? index > 0 : index < length - 1;
        if (!enabled && buttons_[button]->hasFocus())
            slider_->setFocus();
        buttons_[button]->setEnabled(enabled);
    }
}

void Transport::retime() {
    clock_.setInterval(qRound(period_ / speed_));
}

void Transport::goTo(int index) {
    pause();
    emit moved(index);
}

bool Transport::step(int direction) {
    const int next = slider_->value() + direction;
    if (next < 0 || next > slider_->maximum())
        return false;
    goTo(next);
    return true;
}

void Transport::goToFirst() {
    goTo(0);
}

void Transport::goToLast() {
    goTo(slider_->value() < milestone_ ? milestone_ : slider_->maximum());
}

void Transport::togglePlaying(int direction) {
    if (playing_ != direction && slider_->value() == (direction > 0 ? slider_->maximum() : 0))
        goTo(direction > 0 ? 0 : slider_->maximum());
    play(playing_ == direction ? 0 : direction);
}

void Transport::play(int direction) {
    playing_ = direction;
    buttons_[Play]->setIcon(iconOf(direction > 0 ? Glyph::Pause : Glyph::Play));
    buttons_[Reverse]->setIcon(iconOf(direction < 0 ? Glyph::Pause : Glyph::Reverse));
    if (direction == 0)
        clock_.stop();
    else
        clock_.start();
}

} // namespace qbqo
