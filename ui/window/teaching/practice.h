#pragma once

#include "ui/teaching/exercise.h"
#include "ui/window/widgets/canvas.h"
#include "ui/window/widgets/controls.h"

#include <QLineEdit>

namespace qbqo {

/// Ask Me: one question at a time, in place of the pages. It never touches the document.
class Practice : public QWidget {
    Q_OBJECT

public:
    explicit Practice(Workspace& workspace);

    const Exercise& exercise() const { return exercise_; }

    /// As last painted.
    const std::vector<QRectF>& places() const { return places_; }

signals:
    void closeWanted();

protected:
    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void startOver();
    void ask();
    void checkOrGoOn();
    void checkComplete() const;
    void showState();
    void draw(Scene& scene, const QRectF& area, Style style);
    void pick(QPointF point);
    bool takeKey(QKeyEvent& key, bool isOnPicture);
    void moveCursor(int steps);
    void toggleMark();
    void takeTyped();
    void sayCursor();
    QWidget* usualFocus() const;

    /// Otherwise the answer is made of numbers.
    bool isAnsweredByMarks() const { return exercise_.numberLimit() == 0; }

    QComboBox* kind_;
    QSpinBox* seed_;
    Remark* score_;
    Remark* question_;
    Remark* reminder_;
    Canvas* canvas_;
    QLineEdit* answer_;
    Remark* feedback_;
    QPushButton* check_;

    int asked_ = 0;
    int answeredRightly_ = 0;
    Exercise exercise_;
    Answer given_;
    std::vector<QRectF> places_;
    int cursor_ = 0;
    bool isChecked_ = false;
};

} // namespace qbqo
