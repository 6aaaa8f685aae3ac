#pragma once

#include "ui/scene/text.h"

#include <QWidget>

namespace qbqo {

/// An image of the formula in the widget's font, as an element of rich text that stands on the line around it.
QString imageHtmlOf(const Run& formula, const QColor& colour, const QWidget& widget);

} // namespace qbqo
