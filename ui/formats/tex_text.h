#pragma once

#include "ui/scene/text.h"

#include <QHash>

namespace qbqo {

/// LaTeX reads the Latin-1 and Latin Extended-A letters from UTF-8, but for a few that T1 has no glyph for.
bool latexKnows(char32_t character);

/// The signs that figures and tables both spell out, in any font encoding.
const QHash<QString, QString>& texPunctuation();

/// The macros that texOf() writes, and \qbqofont{size}, which they expect.
QString texMacros(bool isSans);

/// LaTeX that sets exactly this text in a T1 font. Throws InputError for a character that pdflatex lacks.
QString texOf(const Text& text);
void checkTexCanSet(const Text& text);

} // namespace qbqo
