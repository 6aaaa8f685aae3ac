#pragma once

#include "command.h"
#include "core/construction/recipe_edits.h"

namespace qbqo {

/// Commands take different options, and Qt warns when asked about one that it was not given.
bool given(const QCommandLineParser& arguments, const QString& name);

QList<QCommandLineOption> fieldOptions();
QList<QCommandLineOption> recipeOptions();
QList<QCommandLineOption> lookOptions();

/// One of lookOptions(), for commands that take only some of them.
QCommandLineOption lookOption(const QString& name);
QCommandLineOption pickOption();
QCommandLineOption jsonOption();
QCommandLineOption secondsOption();
QCommandLineOption outputOption();

RecipeEdits fieldEditsOf(const QCommandLineParser& arguments);

/// What a command does with a comparison.
enum class Use {
    OneMatrix, ///< It leaves it out.
    Table,     ///< It measures the members, and does not store them.
    Boxes,     ///< It stores them, and has room for maxBoxes unless the view is a sweep.
    Document,  ///< It stores them.
};

/// The recipe, look and comparison that the options ask for, starting from `stored` or the file of --from. Notes on how
/// they were read go to standard error. `isBareMatrix` is set where that file held a matrix, and not a document.
Contents contentsOf(const QCommandLineParser& arguments, Use use, const std::optional<Contents>& stored = {},
                    bool* isBareMatrix = nullptr);

double secondsOf(const QCommandLineParser& arguments);

/// The round that --after names, or the last. A figure's own round, from --from, does not count.
int roundOf(const QCommandLineParser& arguments, const Recipe& recipe);

/// Throws InputError for an --after past the recipe's last round.
void checkTypedRound(const QCommandLineParser& arguments, const Recipe& recipe);

/// Each -o, once. Throws InputError when there is none.
QStringList outputsOf(const QCommandLineParser& arguments);

/// Throws InputError when the path is empty, or its extension promises anything but a PDF.
void checkPdfPath(const QString& path);

} // namespace qbqo
