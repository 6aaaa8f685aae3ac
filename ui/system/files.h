#pragma once

#include "core/formats/write_matrix.h"
#include "core/support/errors.h"
#include "ui/model/strings.h"

#include <QFileDevice>
#include <QStringList>

namespace qbqo {

/// A whole file, or standard input for "-". Throws InputError, at once when it is past maxImportBytes.
QByteArray readFile(const QString& path);

/// Gives a file's bytes to a reader, and puts the file's name before whatever that refuses.
template <class Reader>
auto parseNamed(const QString& path, const QByteArray& bytes, const Reader& reader) {
    try {
        return reader(bytes);
    } catch (const InputError& error) {
        throw InputError((path.isEmpty() ? "" : path.toStdString() + ": ") + error.what(), error.option());
    }
}

template <class Reader>
auto readNamed(const QString& path, const Reader& reader) {
    return parseNamed(path, readFile(path), reader);
}

using Producer = std::function<void(const Sink&)>;

/// Replaces a file only when all is written. Devices, pipes and descriptors are written to where they stand, and "-"
/// is standard output. Throws WorkError.
void writeFile(const QString& path, const Producer& produce);
void writeBytes(const QString& path, const QByteArray& bytes);

/// Replaces all of the files or none. Streams are written once the files are ready.
void writeFiles(const QStringList& paths, const std::function<void(const QString& path, const Sink&)>& produce);

/// Unlike QFileInfo's, these work for names that are not UTF-8.
bool isRegularFile(const QString& path);
QString absoluteName(const QString& path);
bool isSameFile(const QString& first, const QString& second);

/// A name as text that JSON and settings can hold, and back.
QString storableName(const QString& path);
QString restoredName(const QString& stored);

/// What to tell a person about any exception.
QString messageOf(const std::exception& error);

} // namespace qbqo
