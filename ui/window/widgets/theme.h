#pragma once

#include "ui/scene/style.h"

class QWidget;

namespace qbqo {

enum class Theme { System, Light, Dark };

/// For every window. As the system, it goes on following the desktop.
void applyTheme(Theme theme);

/// The colours of the theme in force.
Ink currentInk();

/// The widget's font size, in pixels.
int emOf(const QWidget& widget);

/// The type size for a page's drawings and prose: the window's own, or larger where there is room.
int drawingEm(const QWidget& widget);

} // namespace qbqo
