#pragma once

#include "core/formats/write_matrix.h"
#include "core/support/errors.h"
#include "strings.h"

#include <QFileDevice>

namespace qbqo {

/// A whole file, or standard input for "-". Throws InputError, at once when it is past maxImportBytes.
QByteArray readFile(const QString& path);

/// Gives a file's bytes to a reader, and puts the file's name before whatever that refuses.
template <class Reader>
auto parseNamed(const QString& path, const QByteArray& bytes, const Reader& reader) {
    try {
        return reader(bytes);
    } catch (const InputError& error) {
        throw InputError(path.toStdString() + ": " + error.what());
    }
}

template <class Reader>
auto readNamed(const QString& path, const Reader& reader) {
    return parseNamed(path, readFile(path), reader);
}

using Producer = std::function<void(const Sink&)>;

/// Replaces the file only when all is written; "-" is standard output. Throws WorkError.
void writeFile(const QString& path, const Producer& produce);
void writeBytes(const QString& path, const QByteArray& bytes);

/// What to tell a person about any exception.
QString messageOf(const std::exception& error);

} // namespace qbqo
