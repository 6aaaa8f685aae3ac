#include "strip.h"

#include "ui/model/strings.h"

#include <cassert>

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

// The column labels' height, in rows.
double headerRows(const Style& style) {
    return style.parts.indices ? 0.8 : 0;
}

double titleHeight(const Style& style) {
    return style.parts.titles ? 1.1 * style.lineHeight() : 0;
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
    constexpr double largestScale = 1.35;
    constexpr double enlargedRowEms = 1.9; // Type grows past the style's only where rows stay this airy.
    constexpr double cellAspect = 1.35;
    const auto rows = static_cast<int>(strip.rowLabels.size());
    const bool isWhole = showsEveryColumn(strip, room.width(), style);
    double wantedSize = style.font.size;
    if (isWhole)
        wantedSize = std::min(fittingSize(strip, room.width(), style.font), largestScale * style.font.size);
    const double roomForRow = (room.height() - titleHeight(style)) / (rows + headerRows(style));
    const double height = std::clamp(roomForRow, 1.0, tallestRowEms * wantedSize);
    const Font font{style.font.family,
                    std::min({wantedSize, height / leastRowEms, std::max(style.font.size, height / enlargedRowEms)})};
    const double gutter = gutterOf(strip, font);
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

void drawCell(Scene& scene, const StripCell& cell, const QRectF& rect, const Font& font, const Style& style) {
    const double hair = style.hairline();
    if (cell.fill.isValid())
        scene.fill(style.snapped(rect).adjusted(hair, hair, -hair, -hair), cell.fill);
    const bool plainGround = !cell.fill.isValid() || cell.fill == style.ink.wash;
    const QColor ink = plainGround ? style.ink.text : inkOn(cell.fill);
    scene.write(cell.text, rect.center(), font, ink, Align::Centre);
    if (cell.crossed) {
        const QPointF reach = QPointF(1, -1) * 0.36 * std::min(rect.width(), rect.height());
        const QColor colour = plainGround ? style.ink.alarm : ink;
        scene.line(rect.center() - reach, rect.center() + reach, colour, font.size / 8);
    }
}

Text cellInWords(const Strip& strip, const StripCell& cell, int column) {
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
        for (int column = map.first; column < map.first + map.count; ++column) {
            const StripCell cell = strip.cell(row, column);
            cells.push_back(cellInWords(strip, cell, column));
            texts.push_back(cell.text);
        }
        if (!strip.isReadByRows || strip.rowLabels[row].isEmpty())
            continue;
        if (const Text line = joinedTexts(texts, ", "); !line.isEmpty())
            scene.describe(strip.rowLabels[row] + plain(": ") + line);
    }
    const Text title = strip.title.isEmpty() ? plain(tr("Rows")) : strip.title;
    const auto cellAt = [cells, count = map.count](Cell at) { return cells[at.row * count + at.column]; };
    scene.description.tables.push_back({title, rows, map.count, cellAt, map.rect, QRectF(0, 0, map.count, rows)});
}

} // namespace

std::optional<int> StripMap::columnAt(QPointF point) const {
    if (!rect.contains(point))
        return std::nullopt;
    return first + std::min(count - 1, static_cast<int>((point.x() - rect.left()) / rect.width() * count));
}

QRectF StripMap::columnRect(int column) const {
    if (column < first || column >= first + count)
        return {};
    return {rect.left() + (column - first) * rect.width() / count, rect.top(), rect.width() / count, rect.height()};
}

double stripHeight(int rows, const Style& style) {
    return titleHeight(style) + (rows + headerRows(style)) * rowEms * style.font.size;
}

bool showsEveryColumn(const Strip& strip, double width, const Style& style) {
    constexpr double leastScale = 0.72;
    return fittingSize(strip, width, style.font) >= std::max(leastScale * style.font.size, style.leastText);
}

StripMap drawStrip(Scene& scene, const Strip& strip, const QRectF& area, const Style& style) {
    assert(strip.columns > 0 && strip.focus >= 0);
    const int rows = static_cast<int>(strip.rowLabels.size());
    const auto [font, height, gutter, dots, width, count] = measureStrip(strip, area.size(), style);

    // The columns show a page at a time, so that they stay still while the focus moves among them.
    StripMap map{.first = std::min(strip.focus / count * count, strip.columns - count), .count = count};
    const double left = area.center().x() - (gutter + map.count * width + 2 * dots) / 2;
    map.rect = {left + gutter + dots, area.top() + titleHeight(style) + headerRows(style) * height, map.count * width,
                rows * height};
    if (style.parts.titles)
        scene.write(strip.title, {area.center().x(), area.top() + style.lineHeight() / 2}, style.font, style.ink.text,
                    Align::Centre, area.width());
    if (style.parts.indices) {
        const Font labelFont{font.family, std::clamp(style.leastText, 0.8 * font.size, font.size)};
        const double middle = map.rect.top() - headerRows(style) / 2 * height;
        for (int column = map.first; column < map.first + map.count; ++column)
            scene.write(strip.columnLabel(column), {map.columnRect(column).center().x(), middle}, labelFont,
                        style.ink.faint, Align::Centre);
    }
    for (int row = 0; row < rows; ++row) {
        const double top = map.rect.top() + row * height;
        scene.label(strip.rowLabels[row], {left + gutter - 0.4 * font.size, top + height / 2}, font, style.ink.faint,
                    Align::Right);
        for (int column = map.first; column < map.first + map.count; ++column)
            drawCell(scene, strip.cell(row, column), {map.columnRect(column).left(), top, width, height}, font, style);
        if (map.first > 0)
            scene.write(plain("…"), {map.rect.left() - dots / 2, top + height / 3}, font, style.ink.faint,
                        Align::Centre);
        if (map.first + map.count < strip.columns)
            scene.write(plain("…"), {map.rect.right() + dots / 2, top + height / 3}, font, style.ink.faint,
                        Align::Centre);
    }
    describeStrip(scene, strip, map);
    return map;
}

} // namespace qbqo
