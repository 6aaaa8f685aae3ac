#pragma once

#include "core/construction/recipe.h"

#include <QJsonObject>

namespace qbqo {

QJsonObject recipeJson(const Recipe& recipe);

/// The oldest format version that holds it.
int versionNeededBy(const Recipe& recipe);

/// Checking a large field takes a while, so one that is `known` is not checked again. Throws InputError.
Recipe recipeFrom(const QJsonObject& json, const Field& known = {});

} // namespace qbqo
