#pragma once

#include "ui/model/lesson.h"
#include "ui/render/scene.h"

namespace qbqo {

/// A 16:9 page for each press of the clicker, in the look's palette and notation.
std::vector<Scene> layOutSlides(const Lesson& lesson, const Look& look, const Progress& progress = {});

/// As a PDF. Throws InputError for a lesson with no steps.
QByteArray slidesPdf(const Lesson& lesson, const Look& look, const Progress& progress = {});

} // namespace qbqo
