#pragma once

#include "compare_bar.h"
#include "export_commands.h"
#include "file_commands.h"
#include "session.h"
#include "status_bar.h"
#include "ui/window/sidebar/sidebar.h"
#include "ui/window/teaching/classroom.h"
#include "ui/window/teaching/presenter.h"

namespace qbqo {

/// Puts the parts side by side, and connects them.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }
    Pages& pages() const { return *pages_; }
    Banner& banner() const { return *banner_; }
    FileCommands& files() { return files_; }
    Session& session() { return session_; }
    Player& player() const { return *player_; }

    /// A new window, which deletes itself when it is closed. It is not shown yet.
    static MainWindow* create();

    /// Offers lost work back, or else the tour to a newcomer.
    void greet();

protected:
    bool focusNextPrevChild(bool next) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void arrangeParts();
    void connectParts();
    void connectBanner();
    void showTitle();

    Workspace workspace_;
    Sidebar* sidebar_;
    Banner* banner_;
    Pages* pages_;
    CompareBar* compare_;
    Player* player_;
    QWidget* desk_;
    LessonEditor* editor_;
    Practice* practice_;
    StatusBar* status_;
    FileCommands files_;
    Session session_;
    ExportCommands exports_;
    Presenter presenter_;
    Classroom classroom_;
};

} // namespace qbqo
