#include "draft.h"

#include "core/support/text.h"

#include <QRandomGenerator>
#include <QRegularExpression>
#include <QSaveFile>

#include <list>

namespace qbqo {
namespace {

namespace fs = std::filesystem;

/// A hidden name in a file's folder. Whatever has that name is removed in the end.
class SpareName {
public:
    explicit SpareName(const fs::path& beside)
        : path_(beside.parent_path() / concat(".qbqo-", QRandomGenerator::global()->generate64())) {}
    SpareName(const SpareName&) = delete;
    SpareName& operator=(const SpareName&) = delete;

    ~SpareName() {
        std::error_code ignored;
        fs::remove(path_, ignored);
    }

    const fs::path& path() const { return path_; }

private:
    fs::path path_;
};

class QtDraft : public Draft {
public:
    QtDraft(const fs::path& path, const QString& typed) : Draft(path, typed), file_(nameOf(path)) {
        if (!file_.open(QIODevice::WriteOnly))
            cannotWrite(name(), cause());
    }

    void fill(const Producer& produce) override {
        produce([this](std::string_view piece) {
            if (file_.write(piece.data(), std::ssize(piece)) != std::ssize(piece))
                cannotWrite(name(), cause());
        });
        if (!file_.flush())
            cannotWrite(name(), cause());
    }

    void commit() override {
        if (file_.commit())
            return;
        if (file_.error() != QFileDevice::RenameError)
            cannotWrite(name(), cause());
        // Windows does not let a file be replaced while another program holds it.
        cannotWrite(name(),
                    tr("%1. If another program has it open, close it there; the old file is as it was").arg(cause()));
    }

private:
    QString cause() const { return file_.errorString().remove(QRegularExpression(R"(\.\s*$)")); }

    QSaveFile file_;
};

/// What QSaveFile does, for a path that Qt cannot spell.
class RenamedDraft : public Draft {
public:
    RenamedDraft(const fs::path& path, const QString& typed) : Draft(path, typed), spare_(path) {
        std::error_code ignored;
        const fs::file_status old = fs::status(path, ignored);
        if (fs::exists(old) && !openStream(path, "ab"))
            cannotWrite(name(), lastSystemError());
        stream_ = openStream(spare_.path(), "wbx");
        if (!stream_)
            cannotWrite(name(), lastSystemError());
        if (fs::exists(old))
            fs::permissions(spare_.path(), old.permissions(), ignored);
    }

    void fill(const Producer& produce) override {
        fillStream(stream_.get(), name(), produce);
        if (!reachDisk(stream_.get()))
            cannotWrite(name(), lastSystemError());
        stream_.reset();
    }

    void commit() override {
        std::error_code failure;
        fs::rename(spare_.path(), target(), failure);
        if (failure)
            cannotWrite(name(), qs(failure.message()));
    }

private:
    SpareName spare_;
    Stream stream_;
};

/// A second name for the file that a draft replaces, by which it can be put back.
class OldFile {
public:
    explicit OldFile(const Draft& draft) : target_(draft.target()), spare_(target_) {
        std::error_code failure;
        existed_ = fs::exists(target_, failure);
        if (!existed_)
            return;
        fs::create_hard_link(target_, spare_.path(), failure);
        if (failure) // Some file systems have no links.
            fs::copy_file(target_, spare_.path(), failure);
        if (failure)
            cannotWrite(draft.name(), qs(failure.message()));
    }

    void putBack() const {
        std::error_code ignored;
        if (existed_)
            fs::rename(spare_.path(), target_, ignored);
        else
            fs::remove(target_, ignored);
    }

private:
    fs::path target_;
    SpareName spare_;
    bool existed_ = false;
};

} // namespace

std::unique_ptr<Draft> Draft::of(const fs::path& target, const QString& name) {
    if (qtCanName(nameOf(resolvedPath(target))) && qtCanName(nameOf(target)))
        return std::make_unique<QtDraft>(target, name);
    return std::make_unique<RenamedDraft>(target, name);
}

void replaceAllOrNone(const std::vector<std::unique_ptr<Draft>>& drafts) {
    std::list<OldFile> replaced;
    try {
        for (const auto& draft : drafts) {
            if (draft != drafts.back()) // Nothing can fail after the last.
                replaced.emplace_front(*draft);
            draft->commit();
        }
    } catch (...) {
        std::ranges::for_each(replaced, &OldFile::putBack);
        throw;
    }
}

void fillStream(std::FILE* stream, const QString& name, const Producer& produce) {
    if (stream == nullptr)
        cannotWrite(name, lastSystemError());
    produce([&](std::string_view piece) {
        if (!writeToStream(stream, piece))
            cannotWrite(name, lastSystemError());
    });
    if (std::fflush(stream) != 0)
        cannotWrite(name, lastSystemError());
}

void cannotWrite(const QString& name, const QString& cause) {
    throw WorkError(tr("Cannot write %1: %2.").arg(name, cause).toStdString());
}

QString lastSystemError() {
    return qs(std::generic_category().message(errno));
}

bool qtCanName(const QString& path) {
    return QString::fromUtf8(path.toUtf8()) == path;
}

} // namespace qbqo
