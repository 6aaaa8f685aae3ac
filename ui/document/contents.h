#pragma once

#include "core/construction/recipe.h"
#include "ui/model/lesson.h"
#include "ui/model/look.h"

namespace qbqo {

constexpr int formatVersion = 4;

/// What a document holds. Every exported figure carries all of it but the lesson.
struct Contents {
    Recipe recipe;
    Look look;
    Lesson lesson;
    Comparison comparison;

    bool operator==(const Contents&) const = default;
};

/// In the oldest format version that holds it all, so that earlier releases open what they can.
QByteArray documentBytes(const Contents& contents);

/// Throws InputError for a damaged document, or one from a newer version.
Contents parseDocument(const QByteArray& bytes);

} // namespace qbqo
