#pragma once

#include "../support/text.h"
#include "recipe.h"

#include <functional>

namespace qbqo {

/// Changes to a recipe as people type them. The window, the command line and documents all go through these.
struct RecipeEdits {
    std::optional<std::string> n, p, poly, m, a, b, seed, rounds, k, rot;
    std::optional<Field> field; ///< In place of p, poly and m, when editedField has already read those.
    std::optional<bool> anySize;
    std::optional<std::vector<FirstRow>> ownRows;
    std::optional<std::vector<Cell>> flips;
    std::shared_ptr<const BitMatrix> imported;
    std::optional<bool> uniform; ///< A uniform matrix also ends when rounds, a rotation, rows or an import are given.

    /// For members that no other edit bears on. They are set first, and checked with the rest.
    std::vector<std::function<void(Recipe&)>> setters;
};

/// The checked result of the edits; throws InputError otherwise. What an edit makes meaningless is dropped:
/// a new size or seed ends own rows, flips and imports, and a new field takes defaults for values that it lacks.
Recipe edited(const Recipe& base, const RecipeEdits& edits, Notes& notes, const Progress& progress = {});

/// The part of the edits that can take seconds: reading p, poly and m.
Field editedField(const Field& base, const RecipeEdits& edits, Notes& notes, const Progress& progress = {});

/// 7 and 13, or the field's two largest elements where it lacks those.
std::pair<Element, Element> defaultValues(const Field& field);

} // namespace qbqo
