#include "round_layout.h"

#include "rectangle_strip.h"
#include "ui/scene/cells.h"
#include "ui/scene/colour_bar.h"
#include "ui/scene/heading.h"

namespace qbqo {
namespace {

constexpr double narrowEms = 36;
constexpr double gapEms = 0.8;
constexpr double panelTrimEms = 3; ///< A panel's title and indices.

int shownRowCount(const Shape& shape) {
    return static_cast<int>(shownRows(shape.k).size());
}

QRectF takeTop(QRectF& area, double height, const Style& style) {
    const QRectF top(area.topLeft(), QSizeF(area.width(), height));
    area.setTop(top.bottom() + gapEms * style.font.size);
    return top;
}

QRectF takeBottom(QRectF& area, double height, const Style& style) {
    const QRectF bottom(area.left(), area.bottom() - height, area.width(), height);
    area.setBottom(bottom.top() - gapEms * style.font.size);
    return bottom;
}

QRectF takeLeft(QRectF& area, double width, const Style& style) {
    const QRectF left(area.topLeft(), QSizeF(width, area.height()));
    area.setLeft(left.right() + gapEms * style.font.size);
    return left;
}

/// Of Before and of After, with room for so many cells between them.
double sideOfProducts(const QRectF& products, int n, double cellsBetween, const Style& style) {
    constexpr double marginsEms = 5;
    const double em = style.font.size;
    return std::min(products.height() - panelTrimEms * em,
                    (products.width() - marginsEms * em) / (2 + cellsBetween / n));
}

void putRectangleAndIncidence(CombineLayout& layout, QRectF band, const Style& style) {
    const double em = style.font.size;
    const double incidence = std::clamp(band.height() - 1.5 * em, 3 * em, std::max(3 * em, 0.3 * band.width()));
    layout.rectangle = takeLeft(band, band.width() - incidence - gapEms * em, style);
    layout.incidence = band;
}

CombineLayout combineUnderBand(QRectF area, const Shape& shape, bool isUpright, const Style& style) {
    const double em = style.font.size;
    const bool isNarrow = area.width() < narrowEms * em;
    const bool hasSecondBand = isNarrow && !isUpright;
    const int rows = std::max(3, shownRowCount(shape));
    const double spare = area.height() - area.width() / 2; // What the products could not use.
    const double wanted =
        isUpright ? std::max(stripHeight(rows, style), std::min(spare, 12 * em)) : stripHeight(rows + 1, style);
    const double height = std::min(wanted, (hasSecondBand ? 0.26 : 0.36) * area.height());
    CombineLayout layout;
    QRectF band = takeTop(area, height, style);
    if (isNarrow) {
        putRectangleAndIncidence(layout, band, style);
    } else {
        putRectangleAndIncidence(layout, takeLeft(band, (isUpright ? 0.63 : 0.5) * band.width(), style), style);
        layout.aside = band.adjusted(0, 0, -em / 2, 0);
    }
    if (hasSecondBand)
        layout.aside = takeTop(area, height, style);
    layout.products = area;
    return layout;
}

CombineLayout combineBesideStrips(QRectF area, const Style& style) {
    constexpr double leastStripsEms = 21;
    CombineLayout layout;
    QRectF strips = takeLeft(area, std::max(0.36 * area.width(), leastStripsEms * style.font.size), style);
    putRectangleAndIncidence(layout, takeTop(strips, 0.45 * strips.height(), style), style);
    layout.aside = strips;
    layout.products = area;
    return layout;
}

} // namespace

ContextLayout layOutContext(const QRectF& area, const Style& style) {
    constexpr double leastProductEms = 6.5;
    constexpr double widestWordsEms = 30;
    const double em = style.font.size;
    const double product = std::max(std::min(area.height() - em, 0.4 * area.width()), leastProductEms * em);
    const double spare = std::max(0.0, area.width() - product - widestWordsEms * em);
    QRectF rest = area.adjusted(spare / 2, 0, -spare / 2, 0);
    const QRectF left = takeLeft(rest, product, style);
    return {left, rest};
}

RowLayout layOutRows(const QRectF& area, const Style& style) {
    constexpr double contextShare = 0.34;
    QRectF rest = area;
    const QRectF context = takeBottom(rest, std::min(contextShare * area.height(), 12 * style.font.size), style);
    return {context, rest};
}

IncidenceLayout layOutIncidence(const QRectF& area, const Shape& shape, const Style& style) {
    constexpr double leastContextEms = 6; // For it to run under M too.
    const double em = style.font.size;
    const double wanted = stripHeight(shownRowCount(shape), style);
    const double contextWhenTall = std::min(0.22 * area.height(), 9 * em);
    const double sideWhenTall = std::min(area.width(), area.height() - contextWhenTall - wanted - 2 * gapEms * em);
    const double sideWhenWide = std::min(area.height() - em, 0.48 * area.width());
    QRectF rest = area;
    if (sideWhenTall > sideWhenWide) {
        const QRectF context = takeBottom(rest, contextWhenTall, style);
        const QRectF rectangle = takeTop(rest, wanted, style);
        return {context, rectangle, rest};
    }
    const double spare = area.height() - sideWhenWide - panelTrimEms * em;
    std::optional<QRectF> context;
    if (spare >= leastContextEms * em)
        context = takeBottom(rest, std::min(spare, 11 * em), style);
    QRectF left = takeLeft(rest, area.width() - sideWhenWide - gapEms * em, style);
    if (!context)
        context = takeBottom(left, std::min(0.46 * area.height(), 13 * em), style);
    left.setTop(left.top() + std::max(0.0, left.height() - 1.5 * wanted) / 2);
    return {*context, left, rest};
}

CombineLayout layOutCombine(const QRectF& area, const Shape& shape, const Style& style) {
    constexpr int mostUpright = 32;
    constexpr double leastCellEms = 0.6;
    const auto best = [&](bool isUpright) {
        const double cells = isUpright ? benchPitch * (shownRowCount(shape) + 1) : 0;
        const auto sideOf = [&](const CombineLayout& layout) {
            const double side = sideOfProducts(layout.products, shape.n, cells, style);
            const double bar = showsDensity(shape.n, false, side, style) ? colourBarHeight(style) : 0;
            return sideOfProducts(layout.products.adjusted(0, 0, 0, -bar), shape.n, cells, style);
        };
        CombineLayout layout = std::ranges::max(
            {combineUnderBand(area, shape, isUpright, style), combineBesideStrips(area, style)}, {}, sideOf);
        layout.side = sideOf(layout);
        layout.bench = cells * layout.side / shape.n;
        return layout;
    };
    const CombineLayout upright = best(true);
    if (shape.n <= mostUpright && upright.side / shape.n >= leastCellEms * style.font.size)
        return upright;
    return best(false);
}

double productSideIn(const QRectF& area, const Shape& shape, Style style) {
    constexpr double frameEms = headingEms + instanceLineEms + ruleLineEms + keyLineEms;
    style.font = fontOfStep(area, style);
    return layOutCombine(area.adjusted(0, 0, 0, -frameEms * style.font.size), shape, style).side;
}

bool showsDensities(const QRectF& area, const Shape& shape, const Style& style) {
    return showsDensity(shape.n, false, productSideIn(area, shape, style), style);
}

Font fontOfStep(const QRectF& area, const Style& style) {
    constexpr double roomyEms = 32;
    constexpr double leastScale = 0.75;
    constexpr double smallestPart = 0.68; // The title of a small matrix, in the smallest type that it takes.
    const double em = style.font.size;
    const double least = std::min(em, std::max(leastScale * em, style.leastText / smallestPart));
    const double size = style.isBrief ? em : std::clamp(area.height() / roomyEms, least, em);
    return {style.font.family, size};
}

double stepHeight(const Shape& shape, double width, const Style& style) {
    const double em = style.font.size;
    constexpr double briefAspect = 0.9;
    if (style.isBrief)
        return briefAspect * width;
    double height = std::max(0.62 * width, 34 * em);
    if (showsDensities({0, 0, width, height}, shape, style))
        height += colourBarHeight(style);
    return height;
}

} // namespace qbqo
