#pragma once

#include "core/construction/recipe.h"
#include "look.h"

#include <QByteArray>

namespace qbqo {

constexpr int formatVersion = 1;

/// What a document holds, and what every exported figure carries.
struct Contents {
    Recipe recipe;
    Look look;
    bool operator==(const Contents&) const = default;
};

QByteArray documentBytes(const Contents& contents);

/// Throws InputError for a damaged document, or one from a newer version.
Contents parseDocument(const QByteArray& bytes);

/// Whole numbers parted by spaces or commas. Blueprint::check() sees that they suit the size.
std::vector<int> parseIndices(const QString& text, const std::string& option);
Cell parseCell(const QString& text);

} // namespace qbqo
