#pragma once

#include "banner.h"
#include "pages.h"

class QMimeData;

namespace qbqo {

/// Opening, importing and saving, and what is remembered from one run to the next.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Workspace& workspace, Pages& pages, Banner& banner);

    /// Replaces the document at once, with no question.
    void adopt(const Contents& contents, const QString& path);

    void startNew();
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

    static QStringList recentFiles();

    /// The document as the window was left.
    void resume();
    void rememberForResume() const;

signals:
    /// Before the document is read, so that a value still being typed can be committed.
    void aboutToRead();
    void succeeded(const QString& message);

private:
    struct Arrival;

    static Arrival examine(const QByteArray& bytes, const Recipe& base, const Progress& progress);
    void receive(const Arrival& arrival, const QString& path);
    void stopAfter(int round);
    bool saveTo(const QString& path);

    Workspace& workspace_;
    Pages& pages_;
    Banner& banner_;
};

} // namespace qbqo
