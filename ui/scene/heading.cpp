#include "heading.h"

namespace qbqo {

void drawHeading(Scene& scene, const Text& heading, QRectF& area, const Style& style) {
    if (!style.parts.titles)
        return;
    constexpr double middleEms = 0.8;
    const double em = style.font.size;
    Font font = style.font.scaled(1.25);
    double heightEms = headingEms;
    if (style.sharesKey) { // It is smaller in a comparison's box.
        font = style.font.scaled(0.95);
        heightEms = 0.8 * headingEms;
    }
    scene.write(scene.titleOr(heading), {area.center().x(), area.top() + middleEms * em}, font, style.ink.text,
                Align::Centre, area.width());
    area.setTop(area.top() + heightEms * em);
}

} // namespace qbqo
