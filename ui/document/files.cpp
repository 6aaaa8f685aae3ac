#include "files.h"

#include "core/formats/read_matrix.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace qbqo {
namespace {

[[noreturn]] void cannotWrite(const QString& name, const QString& cause) {
    throw WorkError(tr("Cannot write %1: %2.").arg(name, cause).toStdString());
}

void fill(QFileDevice& file, const QString& name, const Producer& produce) {
    if (!file.isOpen())
        cannotWrite(name, file.errorString());
    produce([&](std::string_view piece) {
        if (file.write(piece.data(), std::ssize(piece)) != std::ssize(piece))
            cannotWrite(name, file.errorString());
    });
    if (!file.flush())
        cannotWrite(name, file.errorString());
}

} // namespace

QByteArray readFile(const QString& path) {
    const auto refusal = [&](const QString& cause) {
        return InputError(tr("Cannot read %1: %2.").arg(path, cause).toStdString());
    };
    QFile file(path);
    if (QFileInfo(path).isDir())
        throw refusal(tr("it is a folder"));
    if (!(path == "-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly)))
        throw refusal(file.errorString());
    constexpr auto limit = static_cast<qint64>(maxImportBytes);
    QByteArray bytes;
    while (std::max<qint64>(file.size(), bytes.size()) <= limit) {
        const QByteArray piece = file.read(1 << 20);
        if (file.error() != QFile::NoError)
            throw refusal(file.errorString());
        if (piece.isEmpty())
            return bytes;
        bytes += piece;
    }
    throw refusal(tr("it is larger than the limit of %1 MiB").arg(limit >> 20));
}

void writeFile(const QString& path, const Producer& produce) {
    const QFileInfo info(path);
    if (path == "-") {
        QFile output;
        output.open(fileno(stdout), QIODevice::WriteOnly);
        fill(output, tr("to standard output"), produce);
    } else if (info.isDir()) {
        cannotWrite(path, tr("it is a folder"));
    } else if (info.exists() && !info.isFile()) { // A device or a pipe must not be replaced by a file.
        QFile device(path);
        device.open(QIODevice::WriteOnly);
        fill(device, path, produce);
    } else {
        QSaveFile file(path);
        file.open(QIODevice::WriteOnly);
        fill(file, path, produce);
        if (!file.commit())
            cannotWrite(path, file.errorString());
    }
}

void writeBytes(const QString& path, const QByteArray& bytes) {
    writeFile(path, [&](const Sink& sink) { sink(viewOf(bytes)); });
}

QString messageOf(const std::exception& error) {
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr)
        return tr("There is not enough memory. Choose a smaller n or figure, or close other programs.");
    return qs(error.what());
}

} // namespace qbqo
