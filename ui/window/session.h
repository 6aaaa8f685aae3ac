#pragma once

#include "banner.h"
#include "ui/document/recovery.h"
#include "ui/window/teaching/player.h"

namespace qbqo {

class FileCommands;

/// What lasts from one run to the next: the last window's document, and work that a crash would have lost.
class Session : public QObject {
    Q_OBJECT

public:
    Session(Workspace& workspace, Pages& pages, const Player& player, Banner& banner, FileCommands& files);

    /// Opens the document as the last window left it.
    void resume();

    /// Offers back what a window left unsaved when it died. False when there is nothing.
    bool offerLostWork();

    /// As the window closes, once its changes are saved or discarded.
    void close();

private:
    void restore(const LostWork& work);

    Workspace& workspace_;
    Pages& pages_;
    Banner& banner_;
    FileCommands& files_;
    SafetyCopy copy_;
    std::weak_ptr<LostWork> offered_;
};

/// Newest first, and shared by all windows.
QStringList recentFiles();
void addRecentFile(const QString& path);

} // namespace qbqo
