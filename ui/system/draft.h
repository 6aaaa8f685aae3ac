#pragma once

// How files are replaced only once they are complete. Everything here throws WorkError.

#include "files.h"
#include "system.h"

namespace qbqo {

/// A new file beside the one that it is to replace. It leaves nothing behind unless it is committed.
class Draft {
public:
    /// `name` is the target as it was typed.
    static std::unique_ptr<Draft> of(const std::filesystem::path& target, const QString& name);
    virtual ~Draft() = default;

    virtual void fill(const Producer& produce) = 0;
    virtual void commit() = 0;

    const std::filesystem::path& target() const { return target_; }
    const QString& name() const { return name_; }

protected:
    Draft(std::filesystem::path target, QString name) : target_(std::move(target)), name_(std::move(name)) {}

private:
    std::filesystem::path target_;
    QString name_;
};

/// Commits each. If one fails, the files before it are put back as they were.
void replaceAllOrNone(const std::vector<std::unique_ptr<Draft>>& drafts);

/// Writes all, and flushes. A null stream is one that could not be opened.
void fillStream(std::FILE* stream, const QString& name, const Producer& produce);

[[noreturn]] void cannotWrite(const QString& name, const QString& cause);
QString lastSystemError();

/// False for a name that is not UTF-8.
bool qtCanName(const QString& path);

} // namespace qbqo
