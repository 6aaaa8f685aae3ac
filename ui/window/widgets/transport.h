#pragma once

#include <QSlider>
#include <QTimer>
#include <QToolButton>

namespace qbqo {

/// First, back, reverse, play, forward, last, a slider and a speed, over a row of steps that someone else owns.
class Transport : public QWidget {
    Q_OBJECT

public:
    Transport();

    /// "Last" stops at `milestone` before it goes on to the end. `period` is a step's time at normal speed, in ms.
    void showPosition(int index, int length, int milestone, int period);

    bool step(int direction);
    void goToFirst();
    void goToLast();
    void togglePlaying(int direction);
    void pause() { play(0); }

signals:
    void moved(int index);

private:
    void play(int direction);
    void goTo(int index);
    void retime();

    QSlider* slider_;
    std::array<QToolButton*, 6> buttons_{};
    QTimer clock_;
    int playing_ = 0;
    int milestone_ = 0;
    int period_ = 0;
    double speed_ = 1;
};

} // namespace qbqo
