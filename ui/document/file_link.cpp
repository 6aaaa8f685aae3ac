#include "file_link.h"

#include "ui/system/files.h"

#include <QCryptographicHash>

namespace qbqo {

FileLink FileLink::to(const QString& path, const QByteArray& bytes) {
    return {absoluteName(path), QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex()};
}

// By content, since times are too coarse on some file systems, and change on a mere touch.
bool FileLink::changedOnDisk() const {
    try {
        return isRegularFile(path) && to(path, readFile(path)).stamp != stamp;
    } catch (const InputError&) {
        return true;
    }
}

} // namespace qbqo
