#pragma once

#include "player.h"
#include "step_preview.h"
#include "ui/window/pages/pages.h"

#include <QListWidget>
#include <QPlainTextEdit>
#include <QPointer>

namespace qbqo {

/// A column beside the pages, for the document's own lesson. Every change is an edit of the document.
class LessonEditor : public QFrame {
    Q_OBJECT

public:
    LessonEditor(Workspace& workspace, Pages& pages, Player& player);

    /// After the selected step. It does nothing while a lesson plays.
    void addPresentView();

    /// After the steps that are there.
    void copyLesson(const Lesson& source);

    QSize sizeHint() const override;

signals:
    void closeWanted();

protected:
    void hideEvent(QHideEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* stepButtons();
    const Lesson& lesson() const { return workspace_.document().own().lesson; }
    void change(const QString& title, int selectedAfter, const std::function<void(std::vector<LessonStep>&)>& edit);
    bool hasRoomFor(std::size_t steps);
    bool takeView(LessonStep& step);
    void replaceView();
    void moveStep(int direction);
    void takeText(const StepText& text, const QPlainTextEdit& input);
    QStringList unsetWordsAt(int row) const;
    void sayProblems(const QStringList& problems);
    void showSteps();
    void showSelected();

    Workspace& workspace_;
    Pages& pages_;
    Player& player_;
    QListWidget* list_;
    QPushButton* up_;
    QPushButton* down_;
    QList<QWidget*> needingAStep_;
    std::vector<QPlainTextEdit*> inputs_;
    QCheckBox* withholds_;
    QCheckBox* mathematics_;
    QPointer<StepPreview> preview_; ///< It lies over the pages, which own it.
    Remark* problem_;
    int typingRun_ = 0;
    bool isTakingText_ = false;
};

} // namespace qbqo
