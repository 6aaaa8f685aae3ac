#pragma once

// The typed form of a variation, and the values that it stands for.

#include "ui/model/comparison.h"

namespace qbqo {

/// The options of a recipe that can be varied, and then "after" and "view".
QStringList variableNames();

/// As the window calls it.
QString variedTitle(const QString& name);

/// As an axis or a table's heading calls it, in markup for math().
QString optionMarkup(const QString& name);

bool namesFiles(const Variation& variation);

/// From "NAME=VALUES". Throws InputError for a name or a range that cannot be read.
Variation parseVariation(const QString& text);

/// With ranges written out. A range of n keeps the sizes that have a triplet for p, which matters to no
/// other variation. Throws InputError.
QStringList valuesOf(const Variation& variation, Prime p = 2);

/// Throws InputError when the count is past `most`, which is maxBoxes or maxRecipes.
void checkCount(qint64 count, int most);

/// Throws an InputError for the option "vary".
[[noreturn]] void refuseVariation(const QString& message);

} // namespace qbqo
