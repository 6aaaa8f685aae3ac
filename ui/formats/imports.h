#pragma once

#include "core/qbqo.h"

#include <QByteArray>

namespace qbqo {

/// What a person typed beside a matrix from elsewhere.
struct ImportRequest {
    RecipeEdits field; ///< Its p, poly and m.
    std::string pick;
    Field fallback;
    AdviceWords advice;
};

/// Reads and judges a matrix, a document or a figure. Throws InputError.
Assessment assessBytes(const QByteArray& bytes, const ImportRequest& request, Notes& notes, const Progress& progress);

/// The recipe that draws the matrix, with `base`'s values where the matrix has none that will do.
Recipe recipeOfImport(const Assessment& assessment, const Recipe& base, Notes& notes);

} // namespace qbqo
