#include "round_layout.h"

#include "rectangle_strip.h"
#include "ui/scene/cells.h"
#include "ui/scene/colour_bar.h"
#include "ui/scene/heading.h"

namespace qbqo {
namespace {

constexpr double narrowEms = 40;
constexpr double panelTrimEms = 3.4; ///< A panel's title and indices.
constexpr double aroundPanelsEms = 1.5;

/// The band is the row that the strips stand in.
double bandHeight(const Shape& shape, const Style& style) {
    const int sourceRows = std::max(3, static_cast<int>(shownRows(shape.k).size()));
    return stripHeight(sourceRows + 1, style);
}

double barRoom(int n, double side, const Style& style) {
    if (!showsDensity(n, false, side, style))
        return 0;
    return colourBarHeight(style) + style.font.size / 2;
}

/// The band takes what three panels leave, within limits around the height that it wants.
double heightOfBandOver(const QRectF& area, const Shape& shape, const Style& style) {
    constexpr double mostShareTaken = 0.42;
    constexpr double mostStretch = 1.4;
    const double wanted = bandHeight(shape, style);
    const double side = area.width() / 3;
    const double spare = area.height() - side - aroundPanelsEms * style.font.size - barRoom(shape.n, side, style);
    return std::clamp(spare, std::min(wanted, mostShareTaken * area.height()), mostStretch * wanted);
}

double widthOfStripsAside(const QRectF& area, const Shape& shape, const Style& style) {
    constexpr double leastShare = 0.3;
    constexpr int mostColumns = 18;
    constexpr double columnEms = 1.35;
    constexpr double labelsEms = 4;
    const double wantedEms = columnEms * std::min(shape.n, mostColumns) + labelsEms;
    return std::max(leastShare * area.width(), wantedEms * style.font.size);
}

} // namespace

RoundLayout layOutRound(const QRectF& area, const Shape& shape, const Style& style) {
    constexpr double gainWorthStripsAside = 1.1;
    constexpr double trimBesideStripsEms = 3;
    constexpr double underBandEms = 0.4;
    const double em = style.font.size;
    const double wanted = bandHeight(shape, style);
    const bool isNarrow = area.width() < narrowEms * em && area.height() > 2 * wanted + area.width() / 3;
    if (isNarrow) {
        const QRectF upper(area.left(), area.top(), area.width(), wanted);
        return {upper, upper.translated(0, wanted), area.adjusted(0, 2 * wanted + em / 2, 0, 0)};
    }

    // Of the other two, the one that gives the panels the longer side.
    const double band = heightOfBandOver(area, shape, style);
    const double aside = widthOfStripsAside(area, shape, style);
    const double sideUnderBand = area.height() - band - panelTrimEms * em;
    const double sideBeside = std::min((area.width() - aside) / 3, area.height()) - trimBesideStripsEms * em;
    const bool isWide = sideBeside > gainWorthStripsAside * sideUnderBand;
    if (isWide) {
        const QRectF upper(area.left(), area.top(), aside, (area.height() - em) / 2);
        return {upper, upper.translated(0, upper.height() + em), area.adjusted(aside + em, 0, 0, 0)};
    }
    const QRectF left(area.left(), area.top(), (area.width() - em) / 2, band);
    return {left, left.translated(left.width() + em, 0), area.adjusted(0, band + underBandEms * em, 0, 0)};
}

double stepHeight(const Snapshot& snapshot, const Moment& moment, double width, const Style& style) {
    const double em = style.font.size;
    if (moment.isClosing()) {
        constexpr double wordsAndKeysEms = 11;
        const int panels = moment.stage == Stage::Multiply ? 3 : 2;
        const double side = width / panels;
        return side + (headingEms + wordsAndKeysEms) * em + barRoom(snapshot.size(), side, style);
    }
    const int bands = width < narrowEms * em ? 2 : 1;
    return (headingEms + roundFormulaEms + aroundPanelsEms) * em +
           bands * bandHeight(snapshot.construction->shape, style) + width / 3 +
           barRoom(snapshot.size(), width / 3, style);
}

} // namespace qbqo
