#include "strip.h"

#include "motion.h"
#include "ui/model/strings.h"

#include <cassert>
#include <cmath>

//                   title
//               4   5   6   7         the columns' labels
//   label   … │ 3 │ 0 │ 6 │ 1 │ …
//   label   … │ 6 │ 1 │ 2 │ 5 │ …
//   gutter  dots              dots    (only where some columns are left out)

namespace qbqo {
namespace {

constexpr double rowEms = 1.6;
constexpr double leastRowEms = 1.35;
constexpr double tallestRowEms = 2.1;
constexpr double stripPaddingEms = 0.5;
constexpr double dotsEms = 1.2;
constexpr double largestLabelEms = 1.35;
constexpr double roundingSlack = 1e-6;

// The column labels' height, in rows.
double headerRows(const Style& style) {
    return style.parts.indices ? 0.8 : 0;
}

double titleHeight(const Style& style) {
    return style.parts.titles ? 1.1 * style.lineHeight() : 0;
}

Font labelFontFor(double textSize, const Style& style) {
    return {style.font.family, std::min(textSize, largestLabelEms * style.font.size)};
}

double gutterOf(const Strip& strip, const Font& font) {
    double widest = 0;
    for (const Text& label : strip.rowLabels)
        widest = std::max(widest, widthOf(label, font));
    return widest + stripPaddingEms * font.size;
}

double columnWidthOf(const Strip& strip, const Font& font) {
    return widthOf(strip.widest, font) + stripPaddingEms * font.size;
}

// The size of type at which all columns just fill the width.
double fittingSize(const Strip& strip, double width, const Font& font) {
    return font.size * width / (gutterOf(strip, font) + strip.columns * columnWidthOf(strip, font));
}

struct StripMeasures {
    Font font;
    double rowHeight = 0;
    double gutter = 0;
    double dots = 0;
    double columnWidth = 0;
    int shownColumns = 0;
};

// Smaller type is worth it when it lets every column show; larger type only when all of them show anyway.
StripMeasures measureStrip(const Strip& strip, QSizeF room, const Style& style) {
    constexpr double enlargedRowEms = 1.9; // Type grows past the style's only where rows stay this airy.
    constexpr double cellAspect = 1.35;
    const auto rows = static_cast<int>(strip.rowLabels.size());
    const bool isWhole = showsEveryColumn(strip, room.width(), style);
    double wantedSize = style.font.size;
    if (isWhole) {
        const double airySize = std::max(style.font.size, room.width() / (strip.columns + 1) / enlargedRowEms);
        wantedSize =
            std::min({fittingSize(strip, room.width(), style.font), airySize, strip.largestTextEms * style.font.size});
    }
    const double roomForRow = (room.height() - titleHeight(style)) / (rows + headerRows(style));
    const double height = std::clamp(roomForRow, 1.0, tallestRowEms * wantedSize);
    const Font font{style.font.family,
                    std::min({wantedSize, height / leastRowEms, std::max(style.font.size, height / enlargedRowEms)})};
    const double gutter = gutterOf(strip, labelFontFor(font.size, style));
    const double leastWidth = columnWidthOf(strip, font);
    if (isWhole) {
        const double width =
            std::min((room.width() - gutter) / strip.columns, std::max(leastWidth, cellAspect * height));
        return {
            .font = font, .rowHeight = height, .gutter = gutter, .columnWidth = width, .shownColumns = strip.columns};
    }
    const double dots = dotsEms * font.size;
    const auto fitting = static_cast<int>((room.width() - gutter - 2 * dots) / leastWidth);
    return {font, height, gutter, dots, leastWidth, std::clamp(fitting, 1, strip.columns)};
}

Text cellInWords(const Strip& strip, const TileFace& cell, int column) {
    Text words = cell.text;
    if (words.isEmpty())
        words = plain(tr("empty"));
    else if (cell.crossed)
        words = words + plain(tr(", cancelled"));
    if (strip.columnLabel)
        words = words + plain(tr(", under ")) + strip.columnLabel(column);
    return words;
}

// A strip's functions do not outlive the drawing, so the few cells in view are copied.
void describeStrip(Scene& scene, const Strip& strip, const StripMap& map) {
    const auto rows = static_cast<int>(strip.rowLabels.size());
    std::vector<Text> cells;
    for (int row = 0; row < rows; ++row) {
        std::vector<Text> texts;
        for (int column = map.firstColumn(); column < map.endColumn(); ++column) {
            const TileFace cell = strip.cell(row, column);
            cells.push_back(cellInWords(strip, cell, column));
            texts.push_back(cell.text);
        }
        if (!strip.isReadByRows || strip.rowLabels[row].isEmpty())
            continue;
        if (const Text line = joinedTexts(texts, ", "); !line.isEmpty())
            scene.describe(strip.rowLabels[row] + plain(": ") + line);
    }
    const Text title = strip.title.isEmpty() ? plain(tr("Rows")) : strip.title;
    const int count = map.endColumn() - map.firstColumn();
    const auto cellAt = [cells, count](Cell at) { return cells[at.row * count + at.column]; };
    scene.description.tables.push_back({title, rows, count, cellAt, map.rect, QRectF(0, 0, count, rows)});
}

} // namespace

std::optional<int> StripMap::columnAt(QPointF point) const {
    if (!rect.contains(point))
        return std::nullopt;
    return std::min(endColumn() - 1, static_cast<int>(first + (point.x() - rect.left()) / rect.width() * count));
}

QRectF StripMap::columnRect(int column) const {
    if (column < firstColumn() || column >= endColumn())
        return {};
    const QRectF top = tileAt(0, column).rect;
    return {top.topLeft(), QSizeF(top.width(), rect.height())};
}

int StripMap::firstColumn() const {
    return static_cast<int>(std::floor(first + roundingSlack));
}

int StripMap::endColumn() const {
    return static_cast<int>(std::ceil(first + count - roundingSlack));
}

Tile StripMap::tileAt(double row, double column) const {
    const double from = std::clamp(column - first, 0.0, count);
    const double shown = std::clamp(column + 1 - first, 0.0, count) - from;
    const double width = rect.width() / count;
    return {{rect.left() + from * width, rect.top() + row * rowHeight, shown * width, rowHeight}, shown * textSize};
}

StripMap between(const StripMap& from, const StripMap& to, double share) {
    return {between(from.rect, to.rect, share),         between(from.first, to.first, share),
            between(from.count, to.count, share),       between(from.rowHeight, to.rowHeight, share),
            between(from.textSize, to.textSize, share), between(from.dots, to.dots, share)};
}

double stripHeight(int rows, const Style& style) {
    return titleHeight(style) + (rows + headerRows(style)) * rowEms * style.font.size;
}

bool showsEveryColumn(const Strip& strip, double width, const Style& style) {
    constexpr double leastScale = 0.72;
    return fittingSize(strip, width, style.font) >= std::max(leastScale * style.font.size, style.leastText);
}

StripMap placeStrip(const Strip& strip, const QRectF& area, const Style& style) {
    assert(strip.columns > 0 && strip.focus >= 0);
    const int rows = static_cast<int>(strip.rowLabels.size());
    const auto [font, height, gutter, dots, width, count] = measureStrip(strip, area.size(), style);

    // The columns show a page at a time, so that they stay still while the focus moves among them.
    const int first = std::min(strip.focus / count * count, strip.columns - count);
    const double left = area.center().x() - (gutter + count * width + 2 * dots) / 2;
    const QRectF rect(left + gutter + dots, area.top() + titleHeight(style) + headerRows(style) * height, count * width,
                      rows * height);
    return {rect, 1.0 * first, 1.0 * count, height, font.size, dots};
}

void drawStripTitle(Scene& scene, const Strip& strip, const QRectF& area, const Style& style) {
    if (style.parts.titles)
        scene.write(strip.title, {area.center().x(), area.top() + style.lineHeight() / 2}, style.font, style.ink.text,
                    Align::Centre, area.width());
}

void drawStripBody(Scene& scene, const Strip& strip, const StripMap& map, const Style& style) {
    const Font font = labelFontFor(map.textSize, style);
    if (style.parts.indices) {
        const Font indices{font.family, std::clamp(style.leastText, 0.8 * font.size, font.size)};
        const double middle = map.rect.top() - std::min(headerRows(style) / 2 * map.rowHeight, indices.size);
        for (int column = map.firstColumn(); column < map.endColumn(); ++column) {
            const Tile tile = map.tileAt(0, column);
            scene.write(strip.columnLabel(column), {tile.rect.center().x(), middle},
                        indices.scaled(tile.textSize / map.textSize), style.ink.faint, Align::Centre);
        }
    }
    for (int row = 0; row < std::ssize(strip.rowLabels); ++row) {
        const double top = map.rect.top() + row * map.rowHeight;
        scene.label(strip.rowLabels[row], {map.rect.left() - map.dots - 0.4 * font.size, top + map.rowHeight / 2}, font,
                    style.ink.faint, Align::Right);
        for (int column = map.firstColumn(); column < map.endColumn(); ++column)
            drawTile(scene, strip.cell(row, column), map.tileAt(row, column), style);
        const Font dots{font.family, map.dots / dotsEms};
        const double level = top + map.rowHeight / 3;
        if (map.firstColumn() > 0)
            scene.write(plain("…"), {map.rect.left() - map.dots / 2, level}, dots, style.ink.faint, Align::Centre);
        if (map.endColumn() < strip.columns)
            scene.write(plain("…"), {map.rect.right() + map.dots / 2, level}, dots, style.ink.faint, Align::Centre);
    }
    describeStrip(scene, strip, map);
}

StripMap drawStrip(Scene& scene, const Strip& strip, const QRectF& area, const Style& style) {
    const StripMap map = placeStrip(strip, area, style);
    drawStripTitle(scene, strip, area, style);
    drawStripBody(scene, strip, map, style);
    return map;
}

} // namespace qbqo
