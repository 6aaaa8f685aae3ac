#pragma once

#include "overview.h"
#include "player.h"
#include "quick_editor.h"

#include <QMainWindow>
#include <QTimer>

class QShortcut;

namespace qbqo {

/// Full screen with large type, and the keys that drive a talk, a lesson or the tour.
class Presenter : public QObject {
    Q_OBJECT

public:
    /// `hidden` are the widgets that an audience need not see.
    Presenter(QMainWindow& window, Workspace& workspace, Pages& pages, Player& player, QList<QWidget*> hidden);

    bool isPresenting() const { return presenting_; }
    void setPresenting(bool presenting);

signals:
    void presentingChanged(bool presenting);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QShortcut* addKey(const QKeySequence& key, const std::function<void()>& action);
    void addLessonKeys();
    void setTyped(const QString& digits);
    void goToStep(int step);
    void armKeys();
    void step(int direction);
    void setBlank(bool blank);
    void escape();

    QMainWindow& window_;
    Workspace& workspace_;
    Pages& pages_;
    Player& player_;
    QList<QWidget*> hidden_;
    QuickPanel* quickPanel_;
    Overview* overview_;
    QWidget* blank_;
    std::vector<QShortcut*> keys_;
    QList<QShortcut*> lessonKeys_;
    QList<QShortcut*> keysAfterADigit_; ///< Otherwise these belong to the pages.
    QString typed_;
    QTimer pointerRest_;
    QPoint pointer_;
    Qt::WindowStates before_;
    bool presenting_ = false;
};

} // namespace qbqo
