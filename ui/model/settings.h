#pragma once

// The one path from typed options to a recipe, for a single matrix and for a compared one.

#include "recipe_options.h"

#include <variant>

namespace qbqo {

/// The file that an option names, with the other options that bear on how it is read.
struct FileRequest {
    QString option;
    QString file;
    Settings with;

    bool operator==(const FileRequest&) const = default;
};

/// A recipe to start from, or first rows.
using FileContent = std::variant<Recipe, std::vector<FirstRow>>;
using FileReader = std::function<FileContent(const FileRequest&)>;

/// The option must be among the settings.
FileRequest fileRequestOf(const QString& option, const Settings& settings);

/// Without what any file holds. Throws InputError.
RecipeEdits editsOf(const Settings& settings);

/// Throws InputError. Any thread may ask.
Recipe recipeOf(const Recipe& base, const Settings& settings, const FileReader& read, Notes& notes,
                const Progress& progress = {});

/// Those that build this matrix from the default one, unless it is imported.
Settings settingsOf(const Recipe& recipe);

/// Whether the text is a number of rounds that depends on the size.
bool isAutomatic(const QString& text);

} // namespace qbqo
