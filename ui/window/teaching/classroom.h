#pragma once

#include "lesson_editor.h"
#include "practice.h"
#include "presenter.h"

#include <QAction>

namespace qbqo {

/// Decides which of the pages, the lesson editor and Ask Me are in view.
class Classroom : public QObject {
    Q_OBJECT

public:
    /// `desk` holds the sidebar, the pages and the editor. Ask Me takes its place.
    Classroom(Workspace& workspace, Pages& pages, Player& player, Presenter& presenter, QWidget& desk,
              LessonEditor& editor, Practice& practice);

    void addPresentView();
    void copyLesson(const Lesson& lesson);

    /// Both are checkable, for the menu.
    QAction editing;
    QAction asking;

private:
    void makeRoomForEditor();
    void arrange();

    Pages& pages_;
    Player& player_;
    Presenter& presenter_;
    QWidget& desk_;
    LessonEditor& editor_;
    Practice& practice_;
};

} // namespace qbqo
