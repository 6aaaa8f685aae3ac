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
constexpr double underBarEms = 0.2;
constexpr double markLabelGapEms = 0.4;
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
    int decimals = 0;
    if (percent > 0 && percent < 9.95) // From there on it rounds to 10.
        decimals = 1 - static_cast<int>(std::floor(std::log10(percent)));
    const double rounded = QString::number(percent, 'f', decimals).toDouble();
    return QString::number(rounded, 'f', QLocale::FloatingPointShortest) + '%';
}

double colourBarHeight(const Style& style) {
    return (rampEms + markEms + 2 * barLineEms + underBarEms) * style.font.size;
}

void drawColourBar(Scene& scene, const ColourBar& bar, const QRectF& area, const Style& style) {
    const double em = style.font.size;
    const Font font = style.font.scaled(0.8);
    const Text widestMark = plain(bar.logarithmic ? "0.001%" : "100%"); // Half of it stands out at each end.
    const double width = std::min(widestRampEms * em, area.width() - widthOf(widestMark, font));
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
        const double room = widthOf(mark.label, font) + markLabelGapEms * em;
        const QRectF box(x - room / 2, 0, room, 1);
        if (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
            continue;
        taken << box;
        scene.fill({style.snapped(x - style.hairline() / 2), ramp.bottom(), style.hairline(), markEms * em},
                   style.ink.faint);
        scene.write(mark.label, {x, marksMiddle}, font, style.ink.faint, Align::Centre);
    }
    Text title = plain(tr("density of ")) + bar.one;
    if (bar.logarithmic)
        title = title + plain(tr(", log scale"));
    scene.write(title, {ramp.center().x(), marksMiddle + barLineEms * em}, font, style.ink.text, Align::Centre,
                area.width());
}

} // namespace qbqo
