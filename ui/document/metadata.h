#pragma once

#include "contents.h"

#include <QImage>

namespace qbqo {

/// Part of the file format.
constexpr auto svgRecipeNamespace = "urn:qbqo:recipe";

/// The document in Base64, which no format's escaping or white-space rules can alter.
QByteArray metadataFor(const Contents& contents);
void attachMetadata(QImage& image, const QByteArray& metadata);

/// Whether the bytes start like a document, a PNG, an SVG or a PDF, and not like a matrix.
bool mayHoldContents(const QByteArray& bytes);

/// The contents of a document or of an exported figure. Throws InputError.
Contents readContents(const QByteArray& bytes);

} // namespace qbqo
