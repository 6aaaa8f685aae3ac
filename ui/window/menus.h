#pragma once

#include "export_commands.h"
#include "file_commands.h"
#include "presenter.h"

namespace qbqo {

/// What the menus act on.
struct MenuTargets {
    QMainWindow& window;
    Workspace& workspace;
    Pages& pages;
    FileCommands& files;
    ExportCommands& exports;
    Tour& tour;
    Presenter& presenter;
};

void buildMenus(const MenuTargets& targets);

} // namespace qbqo
