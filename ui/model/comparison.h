#pragma once

#include "settings.h"

#include <QStringList>

namespace qbqo {

constexpr int maxBoxes = 36;
constexpr int maxRecipes = 10'000;

/// One --vary: an option, and the values that it takes in turn.
struct Variation {
    QString name;
    QString values; ///< As typed, such as "3..6,9".

    bool operator==(const Variation&) const = default;
};

/// What varied matrices are made from: each is the base, with the held options and its own values.
struct Origin {
    Recipe base;
    Settings held;

    bool operator==(const Origin&) const = default;
};

/// What a file held, so that the file is not needed again.
struct FileReading {
    FileRequest request;
    FileContent content;

    bool operator==(const FileReading&) const = default;
};

/// What stands beside the live recipe: one kept matrix, or variations.
struct Comparison {
    std::optional<Recipe> kept;
    std::vector<Variation> variations;
    bool isOverlaid = false;       ///< Charts share one pair of axes.
    bool marksDifferences = false; ///< Of two matrices of one size.

    /// Only where the live recipe does not give the same matrices.
    std::optional<Origin> origin;

    /// A file's first reading stands for all requests but those that have one of their own.
    std::vector<FileReading> files;

    /// A person's names: one for each matrix, or one for each line of a sweep.
    QStringList labels;

    bool isEmpty() const { return !kept && variations.empty(); }
    bool varies(const QString& name) const { return std::ranges::count(variations, name, &Variation::name) > 0; }
    bool operator==(const Comparison&) const = default;
};

} // namespace qbqo
