#pragma once

// Bytes as elements of a field, so that text can go through a matrix. Not installed.

#include "field.h"

#include <span>

namespace qbqo {

/// Each byte is cut into 1, 2, 4 or 8 pieces, the highest first: as few as the field's elements can hold.
std::vector<Element> elementsOfBytes(std::string_view bytes, const Field& field);

/// The way back, for the pieces of whole bytes. An element that is no piece spoils only its own byte.
std::string bytesOfElements(std::span<const Element> elements, const Field& field);

} // namespace qbqo
