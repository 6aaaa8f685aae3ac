#pragma once

#include "overview.h"
#include "player.h"
#include "quick_editor.h"
#include "ui/window/widgets/keys.h"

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
    /// When a key is the presenter's. At other times it belongs to the pages.
    enum class Armed { InATalkOrLesson, InALesson, AfterADigit };

    void bind(const QList<QKeySequence>& keys, Armed when, const std::function<void()>& action);
    void bindTalkKeys();
    void bindLessonKeys();
    bool isArmed(Armed when) const;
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
    QuickEditor* quickEditor_;
    Overview* overview_;
    QWidget* blank_;
    std::vector<std::pair<QShortcut*, Armed>> shortcuts_;
    QString typed_;
    QTimer lingering_; ///< Runs while the controls are revealed.
    QPoint pointer_;
    Qt::WindowStates before_;
    bool presenting_ = false;
};

} // namespace qbqo
