#pragma once

#include "classroom.h"
#include "export_commands.h"
#include "file_commands.h"
#include "presenter.h"
#include "session.h"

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
    std::function<void()> openWindow;
};

void buildMenus(const MenuTargets& targets);

} // namespace qbqo
