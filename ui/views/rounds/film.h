#pragma once

#include "ui/views/view.h"

namespace qbqo {

/// The frames of the construction's film: all of it, or up to the end of the place's round. The first round runs at the
/// window's pace, and the later ones faster. Throws InputError for a film that would be unreasonably long.
std::vector<Shot> shotsOfConstruction(const Shape& shape, int rounds, const Place& place);

} // namespace qbqo
