#pragma once

#include "core/construction/recipe_edits.h"

#include <QMap>
#include <QStringList>

#include <functional>

namespace qbqo {

/// Options of a recipe as they are typed: each name with its texts, of which only a repeated option has several.
using Settings = QMap<QString, QStringList>;

/// One option of a recipe. The command line, --vary, documents, Copy as Command Line and the compare bar all read
/// these rows.
struct RecipeOption {
    enum Trait {
        Repeated = 1,
        ChoosesPermutations = 2, ///< Any two of these conflict.
        ChoosesField = 4,
        ShapesRounds = 8, ///< It gives way where the matrix is varied to a uniform one.
        NamesFile = 16,
        Variable = 32,
        InVaryMenu = 64,
        /// Where it is varied and not given, the live matrix takes its first value, as the default may not suit.
        LeadsLive = 128,
    };

    /// The kind of JSON that a document holds it as.
    enum class Stored { Not, Number, Text, Flag, Cells, Rows };

    QString name;
    QString title;     ///< As the window calls it.
    QString valueName; ///< Empty for a switch, whose text is "yes" or "no".
    QString help;
    unsigned traits = 0;
    QString key;
    Stored stored = Stored::Not;
    int since = 1; ///< The format version that a recipe needs once it holds this option.

    /// Throws InputError. An option that names a file, or says how to read one, has none.
    std::function<void(RecipeEdits&, const QStringList&)> apply;

    /// The texts that a recipe holds for it, if any.
    std::function<QStringList(const Recipe&)> get = [](const Recipe&) { return QStringList(); };

    /// Whether a command line can leave it out, though the recipe holds it.
    std::function<bool(const Recipe&)> isIdleIn = [](const Recipe&) { return false; };

    /// What the recipe line of a figure adds for it, as markup for math(); empty for nothing.
    std::function<QString(const Recipe&)> remark = [](const Recipe&) { return QString(); };

    /// What a comparison of this recipe starts by varying it over.
    std::function<QString(const Recipe&)> usualValues;

    /// The text that takes it off again, if there is one.
    QString offText;

    /// For a file: the options that can change what is read from it.
    QStringList readWith;

    bool is(Trait trait) const { return (traits & trait) != 0; }
};

const std::vector<RecipeOption>& recipeOptionTable();

/// Null for any other name.
const RecipeOption* findRecipeOption(const QString& name);

/// Whether that is the name of a recipe option which has the trait.
bool hasTrait(const QString& name, RecipeOption::Trait trait);
QStringList namesWithTrait(RecipeOption::Trait trait);

QStringList rowReadingNames();

} // namespace qbqo
