#pragma once

#include "ui/model/comparison.h"

#include <QJsonObject>

namespace qbqo {

/// The oldest format version that holds a comparison which is not empty.
int versionNeededBy(const Comparison& comparison);

QJsonObject comparisonJson(const Comparison& comparison);

/// From the key "comparison" of a document or a step; empty without it. Throws InputError.
Comparison comparisonIn(const QJsonObject& owner, const Recipe& recipe);

} // namespace qbqo
