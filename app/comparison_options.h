#pragma once

#include "options.h"
#include "recipe_files.h"

namespace qbqo {

QCommandLineOption varyOption();
QCommandLineOption labelOption();

/// --vary, and the other options that put several matrices in one picture.
QList<QCommandLineOption> comparisonOptions();

/// What the options say of the recipe, and what they are applied to.
struct TypedRecipe {
    Settings settings;
    std::vector<Variation> variations;
    RecipeFiles files;
    bool startsFromDocument = false;
};

/// Sets the live recipe and the comparison as the options ask. Throws InputError, also for any member that they make
/// impossible.
void editRecipes(const QCommandLineParser& arguments, TypedRecipe& typed, Use use, Contents& contents);

/// Sets the names that --label gives, once the view is known. Throws InputError unless there is one for each.
void editLabels(const QCommandLineParser& arguments, Use use, Contents& contents);

/// Sets --overlay and --differences, once the view is known. Throws InputError.
void editSwitches(const QCommandLineParser& arguments, Contents& contents);

/// Throws InputError for a place that was typed, and that no varied matrix has. The others move it inside.
void checkTypedPlace(const QCommandLineParser& arguments, const Contents& contents);

} // namespace qbqo
