#pragma once

#include "ui/document/contents.h"

#include <QHash>

#include <set>

namespace qbqo {

/// Reads the files that the options of a recipe name, and remembers what each held. Notes go to standard error.
class RecipeFiles {
public:
    /// Empty where the file is a bare matrix. Throws InputError.
    std::optional<Contents> documentIn(const QString& path);

    /// Throws InputError.
    FileContent read(const FileRequest& request);
    FileReader reader() { return std::bind_front(&RecipeFiles::read, this); }

    /// Answers from these readings of a document's, and does not look for their files.
    void takeOver(const std::vector<FileReading>& held) { held_ = held; }

    /// Enough to answer again all that was asked.
    std::vector<FileReading> readings() const;

private:
    QByteArray bytesOf(const QString& path);
    FileContent readAfresh(const FileRequest& request, Notes& notes);

    QHash<QString, QByteArray> piped_; ///< These can be read only once.
    QHash<QString, std::optional<Contents>> documents_;
    std::vector<FileReading> held_;
    std::vector<FileReading> read_;
    std::set<std::string> said_; ///< Each note is given once.
};

} // namespace qbqo
