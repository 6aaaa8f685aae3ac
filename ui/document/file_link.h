#pragma once

#include <QString>

namespace qbqo {

/// The file that a document belongs to, with a hash of what it held when it was last read or written here.
struct FileLink {
    QString path; ///< Empty for an untitled document.
    QByteArray stamp;

    static FileLink to(const QString& path, const QByteArray& bytes);

    /// Whether a save would destroy something that another window or program wrote.
    bool changedOnDisk() const;
};

} // namespace qbqo
