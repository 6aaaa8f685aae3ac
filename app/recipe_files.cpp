#include "recipe_files.h"

#include "terminal.h"
#include "ui/compare/members.h"
#include "ui/formats/imports.h"
#include "ui/formats/metadata.h"
#include "ui/model/spellings.h"
#include "ui/system/files.h"

namespace qbqo {
namespace {

RowsRequest rowsRequestOf(const Settings& with) {
    RowsRequest request{.pick = with.value("pick").join("").toStdString()};
    if (with.contains("read-as"))
        request.reading = rowReadings()[parseChoice(with["read-as"].back(), rowReadingNames(), "--read-as")].reading;
    if (with.contains("n"))
        request.n = static_cast<int>(parseWholeNumber(with["n"].back().toStdString(), minSize, maxSize, "n"));
    return request;
}

} // namespace

QByteArray RecipeFiles::bytesOf(const QString& path) {
    if (path != "-" && isRegularFile(path))
        return readFile(path);
    if (!piped_.contains(path))
        piped_[path] = readFile(path);
    return piped_[path];
}

std::optional<Contents> RecipeFiles::documentIn(const QString& path) {
    if (!documents_.contains(path)) {
        const QByteArray bytes = bytesOf(path);
        std::optional<Contents> contents;
        if (path.endsWith(".qbqo", Qt::CaseInsensitive) || mayHoldContents(bytes))
            contents = parseNamed(path, bytes, readContents);
        documents_[path] = contents;
    }
    return documents_[path];
}

FileContent RecipeFiles::readAfresh(const FileRequest& request, Notes& notes) {
    if (request.option == "permutations") {
        const RowsRequest asked = rowsRequestOf(request.with);
        return parseNamed(request.file, bytesOf(request.file),
                          [&](const QByteArray& bytes) { return readFirstRows(viewOf(bytes), notes, asked); });
    }
    if (const std::optional<Contents> document = documentIn(request.file))
        return document->recipe;
    const ImportRequest asked{editsOf(request.with), request.with.value("pick").join("").toStdString()};
    return parseNamed(request.file, bytesOf(request.file), [&](const QByteArray& bytes) {
        return recipeOfImport(assessBytes(bytes, asked, notes, terminalProgress()), {}, notes);
    });
}

FileContent RecipeFiles::read(const FileRequest& request) {
    if (const FileReading* held = readingFor(held_, request))
        return held->content;
    if (const auto known = std::ranges::find(read_, request, &FileReading::request); known != read_.end())
        return known->content;
    Notes notes;
    read_.push_back({request, readAfresh(request, notes)});
    for (const std::string& note : notes) {
        if (said_.insert(note).second)
            warn(qs(note));
    }
    return read_.back().content;
}

std::vector<FileReading> RecipeFiles::readings() const {
    std::vector<FileReading> kept = held_;
    for (const auto& [request, content] : read_) {
        const FileReading* first = readingFor(kept, request);
        if (first == nullptr)
            kept.push_back({{request.option, request.file}, content});
        else if (first->content != content)
            kept.push_back({request, content});
    }
    return kept;
}

} // namespace qbqo
