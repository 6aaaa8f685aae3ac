#include "files.h"

#include "core/formats/read_matrix.h"
#include "draft.h"

namespace qbqo {
namespace {

namespace fs = std::filesystem;

constexpr auto escapedNamePrefix = "bytes:";

// Links are followed one at a time, since following /dev/stdout to its end gives the file behind the descriptor.
fs::path finalTarget(const QString& name) {
    constexpr int maxLinks = 40;
    fs::path path = nativePath(absoluteName(name));
    std::error_code failure;
    for (int links = 0; !descriptorAt(path) && fs::is_symlink(path, failure); ++links) {
        if (links == maxLinks)
            cannotWrite(name, tr("its links form a loop"));
        path = path.parent_path() / fs::read_symlink(path, failure);
    }
    return path;
}

/// Whether the path is written to where it stands, as a device, a pipe or a descriptor is.
bool isStream(const QString& path) {
    if (path == "-")
        return true;
    const fs::path target = finalTarget(path);
    std::error_code ignored;
    const fs::file_status status = fs::status(target, ignored);
    if (fs::is_directory(status))
        cannotWrite(path, tr("it is a folder"));
    return descriptorAt(target) || (fs::exists(status) && !fs::is_regular_file(status));
}

void writeStream(const QString& path, const Producer& produce) {
    if (path == "-") {
        fillStream(stdout, tr("to standard output"), produce);
        return;
    }
    const fs::path target = finalTarget(path);
    const std::optional<Descriptor> descriptor = descriptorAt(target);
    const Stream stream =
        descriptor && descriptor->isOwn ? shareDescriptor(descriptor->number) : openStream(target, "ab");
    fillStream(stream.get(), path, produce);
}

} // namespace

QByteArray readFile(const QString& path) {
    const auto refusal = [&](const QString& cause) {
        return InputError(tr("Cannot read %1: %2.").arg(path, cause).toStdString());
    };
    std::error_code ignored;
    if (fs::is_directory(nativePath(path), ignored))
        throw refusal(tr("it is a folder"));
    std::uintmax_t statedSize = 0;
    Stream opened;
    std::FILE* stream = stdin;
    if (path != "-") {
        if (isRegularFile(path))
            statedSize = fs::file_size(nativePath(path), ignored);
        opened = openStream(nativePath(path), "rb");
        stream = opened.get();
    }
    if (stream == nullptr)
        throw refusal(lastSystemError());

    constexpr qsizetype pieceBytes = 1 << 20;
    QByteArray bytes;
    if (statedSize <= maxImportBytes)
        bytes.reserve(static_cast<qsizetype>(statedSize) + pieceBytes);
    while (std::max<std::uintmax_t>(statedSize, bytes.size()) <= maxImportBytes) {
        if (std::feof(stream) != 0)
            return bytes;
        const qsizetype before = bytes.size();
        bytes.resize(before + pieceBytes);
        bytes.resize(before + static_cast<qsizetype>(std::fread(bytes.data() + before, 1, pieceBytes, stream)));
        if (std::ferror(stream) != 0)
            throw refusal(lastSystemError());
    }
    throw refusal(tr("it is larger than the limit of %1 MiB").arg(maxImportBytes >> 20));
}

void writeFile(const QString& path, const Producer& produce) {
    writeFiles({path}, [&](const QString&, const Sink& sink) { produce(sink); });
}

void writeBytes(const QString& path, const QByteArray& bytes) {
    writeFile(path, [&](const Sink& sink) { sink(viewOf(bytes)); });
}

void writeFiles(const QStringList& paths, const std::function<void(const QString&, const Sink&)>& produce) {
    std::vector<std::unique_ptr<Draft>> drafts;
    QStringList streams;
    for (const QString& path : paths) {
        if (isStream(path))
            streams << path;
        else
            drafts.push_back(Draft::of(finalTarget(path), path));
    }
    for (const auto& draft : drafts)
        draft->fill(std::bind_front(std::cref(produce), draft->name()));
    for (const QString& path : streams) // Last, since they cannot be taken back.
        writeStream(path, std::bind_front(std::cref(produce), path));
    replaceAllOrNone(drafts);
}

bool isRegularFile(const QString& path) {
    std::error_code ignored;
    return fs::is_regular_file(nativePath(path), ignored);
}

QString absoluteName(const QString& path) {
    return nameOf(absolutePath(nativePath(path)));
}

bool isSameFile(const QString& first, const QString& second) {
    return resolvedPath(finalTarget(first)) == resolvedPath(finalTarget(second));
}

QString storableName(const QString& path) {
    if (qtCanName(path))
        return path;
    return escapedNamePrefix + QString(QByteArray::fromStdString(nativePath(path).string()).toPercentEncoding("/"));
}

QString restoredName(const QString& stored) {
    if (!stored.startsWith(escapedNamePrefix))
        return stored;
    return decodeName(viewOf(QByteArray::fromPercentEncoding(stored.section(':', 1).toLatin1())));
}

QString messageOf(const std::exception& error) {
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr)
        return tr("There is not enough memory. Choose a smaller n or figure, or close other programs.");
    return qs(error.what());
}

} // namespace qbqo
