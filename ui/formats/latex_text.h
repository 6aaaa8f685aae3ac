#pragma once

#include "ui/scene/text.h"

namespace qbqo {

/// Ordinary LaTeX for a table's cell, in the paper's own fonts and with its mathematics between dollar signs. Throws an
/// InputError, with advice, for a character that pdflatex lacks.
QString latexOf(const Text& text);

} // namespace qbqo
