#pragma once

#include "document.h"

#include <QDateTime>
#include <QLockFile>

namespace qbqo {

/// Work that a window never saved, because it crashed or was killed. Whoever holds this has it to themselves.
class LostWork {
public:
    /// The newest that no window holds; null when there is none.
    static std::shared_ptr<LostWork> claim();

    explicit LostWork(const QString& path);

    QDateTime time() const;
    FileLink file() const;
    /// Throws InputError.
    Contents contents() const;
    void discard() const;

private:
    QString path_;
    QLockFile lock_;
};

/// Keeps a copy of a document's unsaved work on disk, under a lock that a dead process loses.
class SafetyCopy : public QObject {
    Q_OBJECT

public:
    SafetyCopy(const Document& document, std::function<Place()> shownPlace);

    /// Writes the copy now, or removes it when nothing is unsaved.
    void update();
    /// The same, but on disk by the time that it returns. Throws WorkError.
    void updateAtOnce();
    /// For work that was discarded on purpose.
    void remove();

signals:
    void failed(const QString& message);

private:
    std::function<void()> writing();

    const Document& document_;
    std::function<Place()> shownPlace_;
    QString path_;
    QLockFile lock_;
    QTimer pause_;
    JobRunner writer_;
};

} // namespace qbqo
