#include "session.h"

#include "file_commands.h"
#include "ui/system/files.h"
#include "ui/views/view.h"

#include <QFileInfo>
#include <QSettings>

namespace qbqo {
namespace {

constexpr int maxRecentFiles = 8;
constexpr qsizetype maxRememberedBytes = 1 << 20;

QStringList storedRecentFiles(QSettings& settings) {
    settings.sync(); // Another process may have added to them.
    return settings.value("recent").toStringList();
}

} // namespace

QStringList recentFiles() {
    QSettings settings;
    QStringList recent = storedRecentFiles(settings);
    std::ranges::transform(recent, recent.begin(), restoredName);
    return recent;
}

void addRecentFile(const QString& path) {
    QSettings settings;
    QStringList recent = storedRecentFiles(settings);
    const QString name = absoluteName(path);
    // On Windows a stored name may have either kind of slash.
    recent.removeIf([&](const QString& stored) { return absoluteName(restoredName(stored)) == name; });
    settings.setValue("recent", (QStringList{storableName(name)} + recent).mid(0, maxRecentFiles));
    settings.sync();
}

Session::Session(Workspace& workspace, Pages& pages, const Player& player, Banner& banner, FileCommands& files)
    : workspace_(workspace), pages_(pages), banner_(banner), files_(files),
      copy_(workspace.document(), [&player] { return player.ownPlace(); }) {
    connect(&copy_, &SafetyCopy::failed, &banner, &Banner::warn);
}

void Session::close() {
    const Document& document = workspace_.document();
    copy_.remove();
    // What is still unsaved here was discarded. A file is then reopened as it is on disk, and at this place.
    Contents kept = document.isModified() ? Contents() : document.own();
    if (!document.isModified() || !document.file().path.isEmpty())
        kept.look.place = pages_.shownPlace();
    QByteArray bytes = documentBytes(kept);
    if (bytes.size() > maxRememberedBytes)
        bytes = documentBytes({{}, Look().showing(kept.look.place)});

    QSettings settings;
    settings.sync();
    settings.setValue("path", storableName(document.file().path));
    settings.setValue("contents", bytes);
    settings.remove("page");
    settings.sync();
}

void Session::resume() {
    const QSettings settings;
    const QString path = restoredName(settings.value("path").toString());
    const QByteArray remembered = settings.value("contents").toByteArray();
    try {
        const Contents left = remembered.isEmpty() ? Contents() : parseDocument(remembered);
        if (isRegularFile(path)) {
            const QByteArray bytes = readFile(path);
            files_.adopt(parseNamed(path, bytes, parseDocument), path, bytes);
            pages_.showPlace(left.look.place);
        } else {
            files_.adopt(left);
        }
    } catch (const std::exception& error) {
        banner_.warn(tr("The last document could not be reopened. %1").arg(messageOf(error)));
    }
    if (settings.contains("page")) // Release 1.0 kept the page apart, as its documents could not name every one.
        pages_.setCurrentIndex(settings.value("page").toInt());
}

bool Session::offerLostWork() {
    if (!offered_.expired()) // This window's own offer holds the lock on it.
        banner_.dismiss();
    const std::shared_ptr<LostWork> work = LostWork::claim();
    offered_ = work;
    if (!work)
        return false;
    const QString path = work->file().path;
    const QString name = path.isEmpty() ? tr("an untitled document") : QFileInfo(path).fileName();
    const auto discard = [this, work] {
        work->discard();
        offerLostWork();
    };
    banner_.offer(tr("qbqo stopped with unsaved work on %1, from %2.")
                      .arg(name, QLocale().toString(work->time(), QLocale::ShortFormat)),
                  {{tr("Restore"), [this, work] { restore(*work); }}, {tr("Discard"), discard}});
    return true;
}

void Session::restore(const LostWork& work) {
    try {
        const Contents contents = work.contents();
        if (!files_.mayDiscard())
            return;
        files_.adopt(contents);
        workspace_.document().reset(contents, work.file());
        workspace_.document().markModified();
        copy_.updateAtOnce(); // Only then may the old copy go.
        work.discard();
        offerLostWork();
    } catch (const std::exception& error) {
        banner_.warn(tr("The unsaved work could not be restored. %1").arg(messageOf(error)));
    }
}

} // namespace qbqo
