#pragma once

#include "compare_bar.h"
#include "export_commands.h"
#include "file_commands.h"
#include "session.h"
#include "ui/window/teaching/classroom.h"
#include "ui/window/teaching/presenter.h"

namespace qbqo {

/// What the menus act on.
struct MenuTargets {
    QMainWindow& window;
    Workspace& workspace;
    Pages& pages;
    FileCommands& files;
    ExportCommands& exports;
    Player& player;
    Session& session;
    Presenter& presenter;
    Classroom& classroom;
    CompareBar& compare;
    std::function<void()> openWindow;
};

void buildMenus(const MenuTargets& targets);

} // namespace qbqo
