#include "transport.h"

#include "controls.h"
#include "icons.h"

#include <cassert>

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
    connect(buttons_[Back], &QToolButton::clicked, this, [this] { step(-1); });
    connect(buttons_[Forward], &QToolButton::clicked, this, [this] { step(1); });
    connect(buttons_[Reverse], &QToolButton::clicked, this, [this] { togglePlaying(-1); });
    connect(buttons_[Play], &QToolButton::clicked, this, [this] { togglePlaying(1); });
    connect(slider_, &QSlider::valueChanged, this, &Transport::goTo);
    connect(speed, &QComboBox::currentIndexChanged, this, [this](int index) {
        speed_ = (1 << index) / 4.0; // They double from a quarter.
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
    assert(length > 0 && period > 0);
    const QSignalBlocker quiet(slider_);
    slider_->setRange(0, length - 1);
    slider_->setValue(index);
    milestone_ = milestone;
    if (std::exchange(period_, period) != period)
        retime();
    for (const Button button : {First, Back, Forward, Last}) {
        const bool leadsBack = button == First || button == Back;
        const bool enabled = leadsBack ? index > 0 : index < length - 1;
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
    assert(direction == 1 || direction == -1);
    if (playing_ == direction) {
        pause();
        return;
    }
    const int start = direction > 0 ? 0 : slider_->maximum();
    const int end = slider_->maximum() - start;
    if (slider_->value() == end)
        goTo(start);
    play(direction);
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
