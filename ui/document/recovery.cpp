#include "recovery.h"

#include "ui/system/files.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace qbqo {
namespace {

constexpr int copyDelayMs = 300;

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved"};
}

// The copy is an ordinary document. The file that it belongs to is named beside it.
QString linkPathOf(const QString& copy) {
    return copy + ".link";
}

void removeCopy(const QString& copy) {
    QFile::remove(copy);
    QFile::remove(linkPathOf(copy));
}

} // namespace

LostWork::LostWork(const QString& path) : path_(path), lock_(path + ".lock") {
    lock_.setStaleLockTime(0); // A lock goes stale when its process dies, and never by age.
}

std::shared_ptr<LostWork> LostWork::claim() {
    for (const QFileInfo& copy : recoveryFolder().entryInfoList({"*.qbqo"}, QDir::Files, QDir::Time)) {
        if (auto work = std::make_shared<LostWork>(copy.filePath()); work->lock_.tryLock(0))
            return work;
    }
    return nullptr;
}

QDateTime LostWork::time() const {
    return QFileInfo(path_).lastModified();
}

FileLink LostWork::file() const {
    QFile link(linkPathOf(path_));
    const QJsonDocument json = QJsonDocument::fromJson(link.open(QIODevice::ReadOnly) ? link.readAll() : QByteArray());
    return {restoredName(json["path"].toString()), json["stamp"].toString().toLatin1()};
}

Contents LostWork::contents() const {
    return readNamed(path_, parseDocument);
}

void LostWork::discard() const {
    removeCopy(path_);
}

SafetyCopy::SafetyCopy(const Document& document, std::function<Place()> shownPlace)
    : document_(document), shownPlace_(std::move(shownPlace)),
      path_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".qbqo")), lock_(path_ + ".lock") {
    pause_.setSingleShot(true);
    pause_.setInterval(copyDelayMs);
    connect(&pause_, &QTimer::timeout, this, &SafetyCopy::update);
    connect(&document, &Document::changed, this, [this] {
        if (!pause_.isActive()) // Steady editing must not put the copy off for ever.
            pause_.start();
    });
    connect(&document, &Document::fileStateChanged, this, [this] {
        if (!document_.isModified())
            remove();
    });
    connect(&writer_, &JobRunner::failed, this, [this](const QString& message) {
        emit failed(tr("Unsaved work cannot be protected against a crash. %1").arg(message));
        disconnect(&writer_, &JobRunner::failed, this, nullptr); // Once is enough.
    });
}

std::function<void()> SafetyCopy::writing() {
    if (!lock_.isLocked() && recoveryFolder().mkpath("."))
        lock_.tryLock(0);
    Contents contents = document_.own();
    contents.look.place = shownPlace_();
    const QJsonObject link{{"path", storableName(document_.file().path)}, {"stamp", QString(document_.file().stamp)}};
    return [contents, link, path = path_] {
        // A crash between the steps must leave no copy that is linked to the wrong file.
        QFile::remove(linkPathOf(path));
        writeBytes(path, documentBytes(contents));
        writeBytes(linkPathOf(path), QJsonDocument(link).toJson());
    };
}

void SafetyCopy::update() {
    if (!document_.isModified()) {
        remove();
        return;
    }
    writer_.start(
        {},
        [write = writing()](const Progress&) {
            write();
            return true;
        },
        [](bool) {});
}

void SafetyCopy::updateAtOnce() {
    writer_.stop();
    writing()();
}

void SafetyCopy::remove() {
    pause_.stop();
    writer_.stop();
    removeCopy(path_);
}

} // namespace qbqo
