#pragma once

#include <QElapsedTimer>
#include <QSlider>
#include <QTimer>
#include <QToolButton>

namespace qbqo {

/// A row of steps. A position counts the steps that are done, so 2.5 is halfway through the third.
struct Track {
    struct Timing {
        int motion = 0; ///< In milliseconds at normal speed; 0 for a step that is immediate.
        int hold = 0;   ///< How long playing rests after it.
    };

    int steps = 1;
    int milestone = 0; ///< "Last" stops at this position before it goes on to the end.
    std::function<bool(int position)> stopsAt = [](int) { return true; };
    std::function<Timing(int step, bool isPlaying)> timingOf = [](int, bool) { return Timing(); };
};

/// First, back, reverse, play, forward, last, a slider and a speed, over a track that someone else owns. No timer runs
/// while it rests.
class Transport : public QWidget {
    Q_OBJECT

public:
    Transport();

    /// A motion goes on, unless the track has another length or the position is not the one that it has reached.
    void showTrack(Track track, double position);

    /// Whether it is on its way by itself, or under the hand.
    bool isMoving() const { return frames_.isActive() || slider_->isSliderDown(); }
    bool isPlaying() const { return playing_ != 0; }
    /// Where it will next rest.
    double destination() const { return frames_.isActive() ? target_ : position_; }

    /// A motion under way is first finished. False when there was nowhere to go.
    bool step(int direction);
    void runTo(double target);
    void finish();
    void goToFirst();
    void goToLast();
    void togglePlaying(int direction);
    /// Stays where it is, also in mid-motion.
    void pause();

signals:
    void moved(double position);

private:
    std::optional<double> nextStop(int direction) const;
    int stepAhead() const;
    void setPlaying(int direction);
    void playOn();
    void advance();
    void jumpTo(double position);
    void moveTo(double position);
    void scrubTo(int tick);
    void showPosition();

    QSlider* slider_;
    std::array<QToolButton*, 6> buttons_{};
    Track track_;
    double position_ = 0;
    double target_ = 0;
    int playing_ = 0;
    double speed_ = 1;
    QTimer frames_;
    QTimer hold_;
    QElapsedTimer sinceFrame_;
};

} // namespace qbqo
