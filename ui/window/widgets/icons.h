#pragma once

#include <QIcon>

class QToolButton;

namespace qbqo {

enum class Glyph { First, Back, Reverse, Play, Pause, Forward, Last, Dice, ZoomIn, ZoomOut, Fit, Close };

/// Drawn in the theme's text colour, at any size.
QIcon iconOf(Glyph glyph);

/// A button with no text. `title` is its tooltip and its accessible name.
QToolButton* iconButton(Glyph glyph, const QString& title);
QToolButton* closeButton(const QString& title);

} // namespace qbqo
