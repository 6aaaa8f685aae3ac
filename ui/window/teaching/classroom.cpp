#include "classroom.h"

#include "ui/window/widgets/keys.h"

namespace qbqo {

Classroom::Classroom(Workspace& workspace, Pages& pages, Player& player, Presenter& presenter, QWidget& desk,
                     LessonEditor& editor, Practice& practice)
    : editing(tr("&Edit Your Lesson"), this), asking(tr("&Ask Me"), this), pages_(pages), player_(player),
      presenter_(presenter), desk_(desk), editor_(editor), practice_(practice) {
    editing.setCheckable(true);
    asking.setCheckable(true);
    asking.setShortcuts(keysOf(Key::AskMe));
    const auto stopAsking = [this] { asking.setChecked(false); };
    connect(&editing, &QAction::toggled, this, [=, this](bool isOn) {
        if (isOn) {
            player_.end();
            stopAsking();
            makeRoomForEditor();
        }
        arrange();
    });
    connect(&asking, &QAction::toggled, this, [this](bool isOn) {
        arrange();
        if (isOn)
            practice_.setFocus();
        else
            pages_.focusPicture();
    });
    connect(&editor, &LessonEditor::closeWanted, &editing, &QAction::toggle);
    connect(&player, &Player::runningChanged, this, &Classroom::arrange);
    connect(&presenter, &Presenter::presentingChanged, this, &Classroom::arrange);

    // Whatever else the person asks for is on the desk. The question waits for their return.
    connect(&practice, &Practice::closeWanted, this, stopAsking);
    connect(&pages, &QTabWidget::currentChanged, this, stopAsking);
    connect(&workspace.document(), &Document::changed, this, stopAsking);
    connect(&workspace, &Workspace::problem, this, stopAsking);
}

void Classroom::addPresentView() {
    if (player_.isRunning())
        return;
    editing.setChecked(true);
    editor_.addPresentView();
}

void Classroom::copyLesson(const Lesson& lesson) {
    player_.end();
    editing.setChecked(true);
    editor_.copyLesson(lesson);
}

void Classroom::makeRoomForEditor() {
    QWidget& window = *desk_.window();
    const int wanted = window.minimumWidth() + editor_.sizeHint().width();
    if (window.width() < wanted && window.windowState() == Qt::WindowNoState)
        resizeWithinScreen(window, {wanted, window.height()});
}

void Classroom::arrange() {
    editor_.setVisible(editing.isChecked() && !player_.isRunning() && !presenter_.isPresenting());
    desk_.setHidden(asking.isChecked());
    practice_.setVisible(asking.isChecked());
}

} // namespace qbqo
