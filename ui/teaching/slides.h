#pragma once

#include "ui/model/lesson.h"
#include "ui/model/snapshot.h"
#include "ui/scene/scene.h"

namespace qbqo {

/// The 16:9 page for one press of the clicker, in the look's palette and notation. `snapshot` is that of the slide
/// before, and becomes this one's.
Scene slideOf(const Lesson& lesson, Beat beat, const Look& look, Snapshot& snapshot, const Progress& progress);

/// As a PDF. Throws InputError for a lesson with no steps.
QByteArray slidesPdf(const Lesson& lesson, const Look& look, const Progress& progress = {});

/// Empty, unless this machine lacks the slides' usual font and all of the same widths.
QString slidesFontNote();

/// That note, after the first few texts whose mathematics cannot be set. It is short enough for the window.
QString noteOnSlides(const Lesson& lesson, const Look& look);

} // namespace qbqo
