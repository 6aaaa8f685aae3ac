#pragma once

#include "banner.h"
#include "ui/window/teaching/player.h"

class QMimeData;

namespace qbqo {

struct Example;

/// Opening, importing and saving.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Workspace& workspace, Pages& pages, Player& player, Banner& banner);

    /// Replaces the document at once, with no question. It belongs to `path` if that is a document's, read as `bytes`.
    void adopt(const Contents& contents, const QString& path = {}, const QByteArray& bytes = {});

    /// While a lesson is being written, another matrix is one more edit of its document.
    void setWritingLesson(bool isWriting) { isWritingLesson_ = isWriting; }

    void startNew();
    void openExample(const Example& example);
    void chooseAndOpen();
    void chooseAndImport();

    /// A document, an exported figure or a matrix. A file that is refused changes nothing.
    /// `alreadyRead` stands in for the file's bytes.
    void open(const QString& path, const std::optional<QByteArray>& alreadyRead = {});

    /// A dropped or pasted file or matrix.
    void take(const QMimeData& data);

    bool save();
    bool saveAs();

    /// Asks about unsaved changes. False when the person would rather keep working.
    bool mayDiscard();

signals:
    /// Before the document is read, so that a value still being typed can be committed.
    void aboutToRead();
    void succeeded(const QString& message);

private:
    void receive(const QString& path, const std::optional<QByteArray>& alreadyRead);
    void importMatrix(const QString& path, const QByteArray& bytes);
    bool replaceRecipe(const Recipe& recipe, const QString& title);
    void stopAfter(int round);
    void offerToStopAfter(int round);
    void finishTyping();
    bool saveTo(const QString& path);

    Workspace& workspace_;
    Pages& pages_;
    Player& player_;
    Banner& banner_;
    QString lastFailureToSave_;
    bool isWritingLesson_ = false;
};

} // namespace qbqo
