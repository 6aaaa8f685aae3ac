#include "colour_bar.h"

#include "cells.h"
#include "ui/model/strings.h"

#include <QLocale>
#include <cmath>

//   [░░░░▒▒▒▒▓▓▓▓████]     the ramp
//   0.001%  0.1%  100%     its marks
//    share of 1, log scale

namespace qbqo {
namespace {

constexpr double rampEms = 0.65;
constexpr double markEms = 0.25;
constexpr double barLineEms = 1.0;
constexpr double widestRampEms = 20;
constexpr int rampSteps = 32;

/// In the order in which they are given room.
std::vector<Tick> marksOf(const ColourBar& bar) {
    if (!bar.logarithmic)
        return {{0, plain(0)}, {1, plain("100%")}, {0.5, plain("50%")}, {0.25, plain("25%")}, {0.75, plain("75%")}};
    std::vector<Tick> marks{{1, plain("100%")}};
    for (const double density : {leastLogDensity, 0.001, 0.1, 0.01, 0.0001})
        marks.push_back({shadeOfDensity(density, true), plain(percentText(density))});
    return marks;
}

} // namespace

QString percentText(double share) {
    const double percent = 100 * share;
    const int decimals = percent >= 9.95 || percent <= 0 ? 0 : 1 - static_cast<int>(std::floor(std::log10(percent)));
    return QString::number(QString::number(percent, 'f', decimals).toDouble(), 'f', QLocale::FloatingPointShortest) +
           '%';
}

double colourBarHeight(const Style& style) {
    return (rampEms + markEms + 2 * barLineEms + 0.2) * style.font.size;
}

void drawColourBar(Scene& scene, const ColourBar& bar, const QRectF& area, const Style& style) {
    const double em = style.font.size;
    const Font font = style.font.scaled(0.8);
    const double width =
        std::min(widestRampEms * em, area.width() - widthOf(plain(bar.logarithmic ? "0.001%" : "100%"), font));
    const QRectF ramp = style.snapped({area.center().x() - width / 2, area.top(), width, rampEms * em});
    for (int step = 0; step < rampSteps; ++step) { // Each runs to the end, so that no seam can show between two.
        QRectF rest = ramp;
        rest.setLeft(style.snapped(ramp.left() + step * ramp.width() / rampSteps));
        scene.fill(rest, colourOfShade(step / (rampSteps - 1.0), bar.colours[0], bar.colours[1], bar.logarithmic));
    }
    scene.outline(ramp, style.ink.faint, style.hairline());

    const double marksMiddle = ramp.bottom() + (markEms + barLineEms / 2) * em;
    QList<QRectF> taken;
    for (const Tick& mark : marksOf(bar)) {
        const double x = ramp.left() + mark.value * ramp.width();
        const double room = widthOf(mark.label, font) + 0.4 * em;
        const QRectF box(x - room / 2, 0, room, 1);
        if (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
            continue;
        taken << box;
        scene.fill({style.snapped(x - style.hairline() / 2), ramp.bottom(), style.hairline(), markEms * em},
                   style.ink.faint);
        scene.write(mark.label, {x, marksMiddle}, font, style.ink.faint, Align::Centre);
    }
    const Text title = plain(tr("density of ")) + bar.one + plain(bar.logarithmic ? tr(", log scale") : QString());
    scene.write(title, {ramp.center().x(), marksMiddle + barLineEms * em}, font, style.ink.text, Align::Centre,
                area.width());
}

} // namespace qbqo
